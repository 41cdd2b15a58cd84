import pytest
from hypothesis import given
from hypothesis import strategies as st

from isophone.gis.installing.releases import OLDEST_USABLE, Runtime, fitting_release, major_and_minor


@pytest.mark.parametrize(
    ("runtime", "numba", "shapely"),
    [
        (Runtime("windows-x86_64", (3, 12), (1, 26)), "numba-0.68.1", "shapely-2.1.2"),
        (Runtime("windows-x86_64", (3, 12), (2, 4)), "numba-0.68.1", "shapely-2.1.2"),
        (Runtime("windows-x86_64", (3, 9), (1, 24)), "numba-0.60.0", "shapely-2.0.7"),
        (Runtime("windows-x86_64", (3, 9), (1, 20)), None, "shapely-2.0.7"),
        (Runtime("macos-x86_64", (3, 12), (2, 2)), "numba-0.62.1", "shapely-2.1.2"),
        (Runtime("linux-x86_64", (3, 13), (2, 6)), None, "shapely-2.1.2"),
    ],
)
def test_the_release_follows_python_and_numpy(runtime, numba, shapely):
    assert getattr(fitting_release("numba", runtime), "name", None) == numba
    assert fitting_release("shapely", runtime).name == shapely


@given(st.sampled_from(list(OLDEST_USABLE)), st.integers(9, 12), st.integers(22, 26))
def test_a_common_python_gets_a_usable_release_and_never_numpy(package, python_minor, numpy_minor):
    release = fitting_release(package, Runtime("linux-x86_64", (3, python_minor), (1, numpy_minor)))
    assert major_and_minor(release.versions[package]) >= OLDEST_USABLE[package]
    assert "numpy" not in release.versions
