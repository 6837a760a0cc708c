import pytest
from hypothesis import settings

from censal.running.gc_tuning import collect_seldom
from support.builds import build_once, shared_folder

collect_seldom()
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """No test sees the user's cache. Builds share this one, and so parse the project once."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CENSAL_CACHE", str(shared_folder(tmp_path_factory) / "cache"))
        yield


@pytest.fixture(scope="session")
def sample_build(tmp_path_factory):
    return build_once(tmp_path_factory, "sample")


@pytest.fixture(scope="session")
def sample_release(sample_build):
    return sample_build / "release"
