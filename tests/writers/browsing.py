"""Opens written pages as a student would: from a file, on a phone."""

from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe


@contextmanager
def phone(browser, path, script=None, **options):
    """Fails if the page logs an error or asks for anything but itself."""
    trouble = []
    with browser.new_context(viewport={"width": 360, "height": 740}, **options) as context:
        if script:
            context.add_init_script(script)
        page = context.new_page()
        page.on("pageerror", trouble.append)
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        local = (path.as_uri(), "data:", "blob:")
        page.on("request", lambda sent: sent.url.startswith(local) or trouble.append(sent.url))
        page.goto(path.as_uri())
        yield page
    assert trouble == []


def assert_usable(page):
    """No serious axe-core finding, and no sideways scroll."""
    findings = Axe().run(page).response["violations"]
    serious = [finding for finding in findings if finding["impact"] in ("serious", "critical")]
    assert [(finding["id"], finding["nodes"][0]["html"][:200]) for finding in serious] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
