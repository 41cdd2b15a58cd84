import numpy as np
import pytest


@pytest.fixture
def compare(request):
    """Asserts that figures agree within a limit, and notes how closely, for tools/conformity.py."""

    def compare(subject, found, expected, limit, unit="dB"):
        found, expected = np.ravel(found).astype(float), np.ravel(expected).astype(float)
        assert found.size == expected.size > 0, subject
        assert found == pytest.approx(expected, abs=limit), subject
        differ = found != expected
        largest = np.abs(found[differ] - expected[differ]).max(initial=0.0)
        request.node.user_properties.append((subject, (found.size, float(largest), limit, unit)))

    return compare
