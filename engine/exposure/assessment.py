"""The last step of a calculation: from levels to exposure."""

from __future__ import annotations

import dataclasses
from functools import partial
from typing import TYPE_CHECKING

from ..features import Findings
from ..inputs import Inputs
from ..results import Results
from .counting import count_exposure
from .exposed import expose
from .overflown import loudest_on_grid

if TYPE_CHECKING:
    from ..calculation import FacadeEnergies
    from .survey import Survey


def with_exposure(
    results: Results, at_facades: FacadeEnergies, survey: Survey | None, inputs: Inputs, findings: Findings
) -> Results:
    if survey is not None:
        air = None
        if results.air_grid:
            rule = partial(loudest_on_grid, survey.buildings.geometries, results.air_grid.layout)
            air = results.air_grid.energies.mapped(rule)
        results = dataclasses.replace(results, exposure=expose(survey, *at_facades, air, findings))
    return dataclasses.replace(results, counts=count_exposure(results, inputs.layers, inputs.study))
