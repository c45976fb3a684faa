"""Lays out the map of statements: what a proof rests on is drawn below it."""

from collections import Counter
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from grandalf.graphs import Edge, Graph, Vertex
from grandalf.layouts import SugiyamaLayout

from tooling.verdicts.ledger import Standing

WIDTH, HEIGHT, MARGIN = 118, 38, 3

Point = tuple[float, float]


@dataclass
class Diagram:
    """Statements that are joined by arrows, each with the top left corner of its box."""

    boxes: list[tuple[Standing, Point]]
    arrows: list[list[Point]]
    size: Point


def diagrams(standings: list[Standing]) -> list[Diagram]:
    """Takes the paper's statements, and ours that several cite. The largest group comes first."""
    by_id = {standing.id: standing for standing in standings}
    wanted = [standing.id for standing in standings if standing.source == "paper"]
    cited = Counter(used for name in wanted for used in by_id[name].uses)
    wanted += [
        name for name, count in cited.items() if count > 1 and name in by_id and name not in wanted
    ]
    vertices = {name: Vertex(by_id[name]) for name in wanted}
    edges = [
        Edge(vertices[name], vertices[used])
        for name in wanted
        for used in by_id[name].uses
        if used in vertices and used != name
    ]
    for vertex in vertices.values():
        vertex.view = SimpleNamespace(w=WIDTH, h=HEIGHT)
    for edge in edges:
        points: list[Point] = []
        edge.view = SimpleNamespace(points=points, setpath=points.extend)  # grandalf calls it once.
    groups = map(laid_out, Graph(list(vertices.values()), edges).C)
    return sorted(groups, key=lambda it: (-len(it.boxes), wanted.index(it.boxes[0][0].id)))


def laid_out(group: Any) -> Diagram:
    layout = SugiyamaLayout(group)
    layout.xspace, layout.yspace = 10, 26
    layout.init_all()
    layout.draw()
    centres = [vertex.view.xy for vertex in group.sV]
    left = min(x for x, _ in centres) - WIDTH / 2 - MARGIN
    top = min(y for _, y in centres) - HEIGHT / 2 - MARGIN
    boxes = [
        (vertex.data, (vertex.view.xy[0] - left - WIDTH / 2, vertex.view.xy[1] - top - HEIGHT / 2))
        for vertex in group.sV
    ]
    arrows = []
    for edge in group.sE:
        (x1, y1), *between, (x2, y2) = [(x - left, y - top) for x, y in edge.view.points]
        # An arrow passes a row of boxes in a gap, from the row's top to its bottom.
        gaps = [(x, y + side * HEIGHT / 2) for x, y in between for side in (-1, 1)]
        arrows.append([(x1, y1 + HEIGHT / 2), *gaps, (x2, y2 - HEIGHT / 2)])
    corners = [(x + WIDTH, y + HEIGHT) for _, (x, y) in boxes] + sum(arrows, [])
    size = (max(x for x, _ in corners) + MARGIN, max(y for _, y in corners) + MARGIN)
    return Diagram(boxes, arrows, size)
