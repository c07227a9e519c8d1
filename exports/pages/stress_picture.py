"""A part coloured by its stress, seen from the side that shows its peak."""

import io
import itertools

import numpy as np
from PIL import Image, ImageDraw

from ...fea.fields import Skin
from ...parts import Vec3
from ...parts.geometry.triangles import area_normals, unit
from ..models.raster import nearest_triangles, on_planes, planes_through
from ..picture import camera_axes

# From no stress to the peak. Lightness rises all the way, so that it reads in grey too.
SCALE = ((48, 18, 110), (45, 80, 165), (30, 140, 170), (70, 190, 120), (200, 220, 60), (255, 240, 150))
UNJUDGED = (176, 176, 176)
_WIDTH = 900
_HEIGHT = 560
_FINE = 2
_VIEWS = [(x, 1.25 * y, 0.95 * z) for z, y, x in itertools.product((1, -1), (-1, 1), (1, -1))]


def stress_png(skin: Skin, peak: float, at: Vec3) -> bytes:
    """The peak is ringed, even if it is on a face that cannot be seen."""
    facets = area_normals(skin.points[skin.triangles])
    nearest = np.linalg.norm(skin.points - at, axis=1).argmin()
    outward = unit(facets[(skin.triangles == nearest).any(axis=1)].sum(axis=0))
    # A long part is seen from its side.
    stretch = np.where(np.ptp(skin.points, axis=0) > 2.5 * np.median(np.ptp(skin.points, axis=0)), 0.4, 1.0)
    x, y, z = max(_VIEWS, key=lambda view: round(float(outward @ view), 1)) * stretch
    camera = camera_axes((x, y, z))
    front = facets @ camera[:, 2] < -1e-9
    points = np.vstack([skin.points, at]) @ camera
    triangles = skin.triangles[front]
    low = points.min(axis=0)
    high = points.max(axis=0)
    scale = _FINE * 0.92 * min(np.divide((_WIDTH, _HEIGHT), (high - low)[:2]))
    columns, rows = (int(side * scale) + 40 * _FINE for side in (high - low)[:2])
    points = (points - (low + high) / 2) * scale + (columns / 2, rows / 2, 0)
    seen = nearest_triangles(points[triangles], columns, rows)
    y, x = np.nonzero(seen < len(triangles))

    def spread(values: np.ndarray) -> np.ndarray:
        return on_planes(planes_through(points[triangles], values[triangles].astype(float)), seen[y, x], x, y)

    levels = spread(skin.stress) / max(peak, 1e-9)
    colours = np.column_stack(
        [np.interp(levels, np.linspace(0, 1, len(SCALE)), each) for each in zip(*SCALE, strict=True)]
    )
    colours[spread(skin.judged) < 0.5] = UNJUDGED
    light = 0.62 + 0.38 * (unit(facets[front]) @ camera @ unit(np.array([-0.35, -0.6, -0.7]))).clip(0)
    pixels = np.full((rows, columns, 3), 255, np.uint8)
    pixels[y, x] = colours * light[seen[y, x], None]
    image = Image.fromarray(pixels)
    file = io.BytesIO()
    ImageDraw.Draw(image).ellipse(
        [*(points[-1, :2] - 14 * _FINE), *(points[-1, :2] + 14 * _FINE)], None, "#d81e05", 2 * _FINE
    )
    image.reduce(_FINE).save(file, "PNG")
    return file.getvalue()
