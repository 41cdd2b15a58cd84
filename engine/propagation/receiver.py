"""The entry kernel: all paths of each receiver in a tile."""

from __future__ import annotations

from ..bands import BAND_COUNT, PERIOD_COUNT
from ..kernel import Floats, Record, entry_kernel, inline_kernel
from ..scene.arrays import SceneArrays
from .beam import open_quadrant
from .profile import anchor_profile
from .sampling import sum_pieces
from .settings import MAX_REFLECTION_ORDER
from .source_arrays import SourceArrays
from .sweep import sweep_beam
from .workspace import Workspace

# Drawn coordinates line up exactly all the time. This shift keeps rays off their corners and joints.
_NUDGE_X_M, _NUDGE_Y_M = 1.1e-5, 0.7e-5 * 2.0**0.5 / 3.0


@entry_kernel
def compute_tile(
    scene: SceneArrays,
    sources: SourceArrays,
    settings: Record,
    work: Workspace,
    receivers: Floats,
    spectra: Floats,
) -> None:
    """Fill spectra[receiver, period, condition, band] with energies.

    A row of `receivers` is x, y, z, then 1 and the point of its own facade, or three zeros.
    """
    state = work.state
    for receiver in range(len(receivers)):
        x, y = receivers[receiver, 0] + _NUDGE_X_M, receivers[receiver, 1] + _NUDGE_Y_M
        anchor_profile(scene, work.path.profile, work.found, x, y)
        work.path.receiver_z = receivers[receiver, 2]
        state.has_own_facade = int(receivers[receiver, 3])
        state.facade_x, state.facade_y = receivers[receiver, 4], receivers[receiver, 5]
        state.piece_count, state.beam_count = 1, 1
        _clear(work.tally, x + y)
        # The direct sound comes first: it is the yardstick for how much each reflection matters.
        for quadrant in range(4):
            open_quadrant(work.beams[0], quadrant, x, y)
            sweep_beam(scene, sources, settings, work)
        _set_yardstick(scene, sources, settings, work)
        while state.beam_count > 1 and not work.stop[0]:
            state.beam_count -= 1
            work.beams[0] = work.beams[state.beam_count]
            sweep_beam(scene, sources, settings, work)
        sum_pieces(scene, sources, settings, work)
        if work.stop[0]:
            return
        for period in range(PERIOD_COUNT):
            for condition in range(3):
                for band in range(BAND_COUNT):
                    spectra[receiver, period, condition, band] = work.tally.spectra[period, condition, band]


@inline_kernel
def _clear(tally: Record, seed: float) -> None:
    for period in range(PERIOD_COUNT):
        tally.total[period] = tally.per_total[period] = tally.unscreened[period] = 0.0
        for condition in range(3):
            for band in range(BAND_COUNT):
                tally.spectra[period, condition, band] = 0.0
    # The draws depend on the receiver's position alone, never on its tile or thread.
    luck = (seed * 618.033989) % 1.0
    tally.point_luck[0] = luck
    for order in range(MAX_REFLECTION_ORDER + 1):
        tally.beam_luck[order] = tally.branch_luck[order] = luck


@inline_kernel
def _set_yardstick(scene: SceneArrays, sources: SourceArrays, settings: Record, work: Workspace) -> None:
    sum_pieces(scene, sources, settings, work)
    tally = work.tally
    tally.unscreened_share = 0.0
    for period in range(PERIOD_COUNT):
        if tally.total[period] > 0.0:
            tally.per_total[period] = 1.0 / tally.total[period]
            tally.unscreened_share = max(
                tally.unscreened_share, tally.unscreened[period] / tally.total[period]
            )
    if tally.unscreened_share == 0.0:
        work.state.beam_count = 1  # a reflected path is never shorter than the direct one
