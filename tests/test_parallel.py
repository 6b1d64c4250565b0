import os
import sys

import pytest

from quizgen import build_exam, parallel, write_exam
from quizgen.parallel import parallel_map

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="work is shared only on Linux")


@pytest.fixture(autouse=True)
def three_cores(monkeypatch):
    monkeypatch.setattr(parallel, "_usable_cores", lambda: 3)


def test_results_come_in_order_from_several_processes():
    results = list(parallel_map(lambda n: (n * n, os.getpid()), range(20), least_each=2))
    assert [square for square, _ in results] == [n * n for n in range(20)]
    assert len({process for _, process in results}) == 3


def test_an_error_in_a_worker_is_raised_here():
    with pytest.raises(ZeroDivisionError):
        list(parallel_map(lambda n: 1 / (n - 5), range(20), least_each=2))


def test_the_share_of_a_worker_that_dies_is_not_lost():
    parent = os.getpid()

    def work(n):
        if n > 7 and os.getpid() != parent:
            os._exit(1)
        return n

    assert list(parallel_map(work, range(20), least_each=2)) == list(range(20))


def test_an_exam_is_the_same_on_any_number_of_cores(tmp_path, monkeypatch):
    written = []
    for cores in (1, 3):
        monkeypatch.setattr(parallel, "_usable_cores", lambda cores=cores: cores)
        out = tmp_path / str(cores)
        write_exam(build_exam(seed=1, copies=40), out)
        written.append({path.name: path.read_bytes() for path in out.rglob("*.*")})
    assert len(written[0]) > 40
    assert written[0] == written[1]
