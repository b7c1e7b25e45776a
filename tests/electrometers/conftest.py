from contextlib import ExitStack

import pytest

from tests.electrometers.bench import on_bench


@pytest.fixture
def bench_for():
    with ExitStack() as stack:
        yield lambda target: stack.enter_context(on_bench(target))
