"""Map the sample town, and leave a QGIS project and a picture of the map."""

from __future__ import annotations

import argparse
import dataclasses
import os
from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QFont

from isophone import cli
from isophone.engine import Study, load_study, save_study, study_to_dict
from isophone.gis.sample import write_sample
from isophone.gis.styling.loading import add_inputs, add_results
from isophone.ui.draft import Draft, remember

MAP_WIDTH_MM = 230.0
PANEL_WIDTH_MM = 56.0
PANEL_MARGIN_MM = 5.0
DOTS_PER_INCH = 140


def make_demo(folder: Path, spacing_m: float | None) -> int:
    study_file = write_sample(folder)
    study = load_study(study_file)
    if spacing_m and study.grid:
        study = dataclasses.replace(study, grid=dataclasses.replace(study.grid, spacing=spacing_m))
        save_study(study, study_file)
    results = folder / "results"
    if status := cli.main(["run", str(study_file), "--out", str(results)]):
        return status

    project = QgsProject.instance()
    project.setFileName(str(folder / "sample.qgz"))
    inputs, _ = add_inputs(project, study)
    project.setCrs(inputs["roads"].crs())
    group = add_results(project, results, inputs)
    extent = QgsRectangle(*study.value("grid.extent"))
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    remember(project, Draft(study_to_dict(study), inputs))

    isophones = next(
        node.layer() for node in group.findLayers() if node.layer().source().endswith("isophones_lden")
    )
    layout = _layout(project, study, extent, isophones, inputs)
    picture = folder / "sample-map.png"
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=DOTS_PER_INCH)
    project.layoutManager().addLayout(layout)
    if not image.save(str(picture)) or not project.write():
        raise SystemExit(f"Cannot write the picture or the project in {folder}.")
    print(f"Project: {project.fileName()}\nMap:     {picture}")
    return 0


def _layout(
    project: QgsProject,
    study: Study,
    extent: QgsRectangle,
    isophones: QgsMapLayer,
    inputs: Mapping[str, QgsMapLayer],
) -> QgsPrintLayout:
    height_mm = MAP_WIDTH_MM * extent.height() / extent.width()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Noise map")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(MAP_WIDTH_MM + PANEL_WIDTH_MM, height_mm))

    view = QgsLayoutItemMap(layout)
    layout.addLayoutItem(view)
    view.attemptResize(QgsLayoutSize(MAP_WIDTH_MM, height_mm))
    view.setExtent(extent)
    # The contours go above the map and the ground is left out, since it would tint the classes.
    shown = [layer for layer in project.layerTreeRoot().checkedLayers() if layer is not inputs["ground"]]
    shown.remove(inputs["terrain"])
    shown.insert(shown.index(isophones), inputs["terrain"])
    view.setLayers(shown)
    view.setKeepLayerSet(True)

    _add_text(layout, "Sample town", top_mm=5, size_pt=16, is_bold=True)
    grid = f"{study.value('grid.height'):g} m above the ground,\non a {study.value('grid.spacing'):g} m grid"
    _add_text(layout, f"Road traffic noise, Lden,\n{grid}", top_mm=14, size_pt=9)
    _add_to_panel(layout, _legend(layout, isophones, inputs), top_mm=30)
    _add_to_panel(layout, _scale_bar(layout, view), top_mm=height_mm - 27)
    _add_text(layout, "A fictional town, computed by\nIsophone with CNOSSOS-EU", height_mm - 12, size_pt=8)
    return layout


def _legend(
    layout: QgsPrintLayout, isophones: QgsMapLayer, inputs: Mapping[str, QgsMapLayer]
) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in (isophones, inputs["buildings"]):
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    for kind, label in (("barriers", "noise barrier"), ("receivers", "receiver")):
        node = root.addLayer(inputs[kind])
        node.setCustomProperty("legend/title-label", label)
        legend.model().refreshLayerLegend(node)
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(9))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.4)
    legend.setBoxSpace(0)
    return legend


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setUnitLabel("m")
    bar.setUnitsPerSegment(100)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.5)
    bar.setBoxContentSpace(0)
    bar.setTextFormat(QgsTextFormat.fromQFont(_font(8)))
    return bar


def _add_text(layout: QgsPrintLayout, text: str, top_mm: float, size_pt: int, is_bold: bool = False) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(_font(size_pt, is_bold))
    label.attemptResize(QgsLayoutSize(PANEL_WIDTH_MM - PANEL_MARGIN_MM, 15))
    _add_to_panel(layout, label, top_mm)


def _add_to_panel(layout: QgsPrintLayout, item: QgsLayoutItem, top_mm: float) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(MAP_WIDTH_MM + PANEL_MARGIN_MM, top_mm))


def _font(size_pt: int, is_bold: bool = False) -> QFont:
    font = QFont("DejaVu Sans", size_pt)
    font.setBold(is_bold)
    return font


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path(__file__).resolve().parents[1] / "build" / "demo")
    parser.add_argument("--spacing", type=float, help="of the grid in metres, if not the sample's own")
    arguments = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    try:
        return make_demo(arguments.out.resolve(), arguments.spacing)
    finally:
        QgsProject.instance().clear()
        application.exitQgis()


if __name__ == "__main__":
    raise SystemExit(main())
