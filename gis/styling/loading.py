"""Adding a study's layers and a run's results to a project, in an order that keeps both readable."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...engine.errors import InputError, Problem
from ...engine.layers import LAYERS
from ...engine.study import LayerSource, Study
from ...engine.text import tr
from ..opening import load_layer
from .inputs import style_input
from .results import GEOPACKAGE, INDICATORS

# From the top down. Other kinds lie above these; results go between the buildings and the backdrop.
_BACKDROP = ("terrain", "ground")
_LOWEST_KINDS = ("roads", "buildings", *_BACKDROP)
_RESULTS_MARK = "isophone/results"


def add_inputs(project: QgsProject, study: Study) -> tuple[dict[str, QgsMapLayer], list[Problem]]:
    """The study's layers by kind, added unless the project has them, and why others could not be opened."""
    layers = {}
    problems: list[Problem] = []
    for kind in (*reversed(_LOWEST_KINDS), *(name for name in LAYERS if name not in _LOWEST_KINDS)):
        if kind in study.layers:
            source = study.layers[kind]
            try:
                present = _find(project, source)
                layers[kind] = _add_input(project, kind, source) if present is None else present
            except InputError as error:
                problems.extend(error.problems)
    return layers, problems


def add_results(
    project: QgsProject, folder: str | Path, inputs: Mapping[str, QgsMapLayer] | None = None
) -> QgsLayerTreeGroup:
    """Add the results in `folder` as one group, beneath the buildings of `inputs`, and hide earlier ones."""
    folder = Path(folder)
    _hide_results(project.layerTreeRoot())
    group = QgsLayerTreeGroup(tr("Noise map ({run})").format(run=folder.name))
    group.setCustomProperty(_RESULTS_MARK, True)
    for layer, is_visible in _result_layers(folder):
        project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(is_visible)
        node.setExpanded(False)
    _expand_main_legend(group)
    parent, position = _place_for_results(project, inputs or {})
    parent.insertChildNode(position, group)
    return group


def _result_layers(folder: Path) -> Iterator[tuple[QgsMapLayer, bool]]:
    """Each layer from the top down, and whether it is shown."""
    package = folder / GEOPACKAGE
    names = _layer_names(package)
    if "receivers" in names:
        yield QgsVectorLayer(f"{package}|layername=receivers", tr("Receivers, Lden"), "ogr"), True
    for indicator, symbol in INDICATORS.items():
        if (name := f"isophones_{indicator}") in names:
            title = tr("Isophones, {indicator}").format(indicator=symbol)
            yield QgsVectorLayer(f"{package}|layername={name}", title, "ogr"), indicator == "lden"
    for indicator, symbol in INDICATORS.items():
        if (raster := folder / f"{indicator}.tif").exists():
            yield QgsRasterLayer(str(raster), tr("Grid, {indicator}").format(indicator=symbol), "gdal"), False


def _layer_names(package: Path) -> list[str]:
    if not package.exists():
        return []
    dataset = ogr.Open(str(package))
    return [layer.GetName() for layer in dataset]


def _expand_main_legend(group: QgsLayerTreeGroup) -> None:
    """The layers share their classes, so one legend is enough."""
    shown = [node for node in group.children() if node.itemVisibilityChecked()]
    for node in shown[-1:]:
        node.setExpanded(True)


def _hide_results(parent: QgsLayerTreeGroup) -> None:
    for group in parent.findGroups():
        if group.customProperty(_RESULTS_MARK):
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
        else:
            _hide_results(group)


def _place_for_results(
    project: QgsProject, inputs: Mapping[str, QgsMapLayer]
) -> tuple[QgsLayerTreeGroup, int]:
    """Just beneath the buildings, or else the roads; on top if terrain or ground would then hide the map."""
    root = project.layerTreeRoot()
    nodes = root.findLayers()
    rank_by_id = {node.layerId(): rank for rank, node in enumerate(nodes)}
    ranks = {kind: rank_by_id[layer.id()] for kind, layer in inputs.items() if layer.id() in rank_by_id}
    rank = ranks.get("buildings", ranks.get("roads"))
    if rank is None or any(ranks.get(kind, rank) < rank for kind in _BACKDROP):
        return root, 0
    parent = nodes[rank].parent()
    return parent, parent.children().index(nodes[rank]) + 1


def _find(project: QgsProject, source: LayerSource) -> QgsMapLayer | None:
    # QGIS writes forward slashes on Windows too.
    wanted = source.source.replace("\\", "/")
    layers = project.mapLayers(validOnly=True).values()
    return next((layer for layer in layers if layer.source().replace("\\", "/") == wanted), None)


def _add_input(project: QgsProject, kind: str, source: LayerSource) -> QgsMapLayer:
    layer = load_layer(kind, source)
    layer.setName(tr(LAYERS[kind].label))
    style_input(layer, kind)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
    return layer
