// Load this before anything touches localStorage.
//
// On a busy machine, Chromium can give a file:// page that asks for its storage too early an empty
// one that saves nothing, and raises no error. Making a blob URL waits for the browser to have taken
// in the page, after which the real storage is handed over.
URL.revokeObjectURL(URL.createObjectURL(new Blob()));
