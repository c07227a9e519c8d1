"""A depth buffer in numpy. X runs right and Y down, in pixels with centres at whole numbers; Z runs away."""

import numpy as np

_BATCH = 500_000  # pixels at a time, which bounds the memory however many triangles overlap


def planes_through(corners: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Rows a, b and c, such that a·x + b·y + c takes the given values at each triangle's corners."""
    x = corners[..., 0].T
    y = corners[..., 1].T
    x1, x2 = x[1:] - x[0]
    y1, y2 = y[1:] - y[0]
    v1, v2 = values.T[1:] - values.T[0]
    area = x1 * y2 - x2 * y1
    a = (v1 * y2 - v2 * y1) / area
    b = (v2 * x1 - v1 * x2) / area
    return np.array([a, b, values[:, 0] - a * x[0] - b * y[0]])


def on_planes(planes: np.ndarray, triangle: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return planes[0].take(triangle) * x + planes[1].take(triangle) * y + planes[2].take(triangle)


def nearest_triangles(corners: np.ndarray, width: int, height: int) -> np.ndarray:
    """For each pixel the index of the nearest triangle, or the number of triangles where there is none."""
    triangle, row, first, length = _spans(corners, width, height)
    # Depth goes in the high bits and the triangle in the low ones, so one minimum finds both.
    depth = corners[..., 2] - corners[..., 2].min()
    planes = planes_through(corners, depth * (2**29 / max(depth.max(), 1e-9)) + 2**20)
    start = on_planes(planes, triangle, first, row).astype(np.int64) << 32 | triangle
    slope = np.where(length > 1, planes[0].take(triangle), 0).round().astype(np.int64) << 32
    buffer = np.full(width * height, 2**62 | len(corners))
    cuts = np.searchsorted(length.cumsum(), np.arange(_BATCH, length.sum(), _BATCH))
    batches = (np.split(column, cuts) for column in (row * width + first, length, start, slope))
    for pixel, count, key, rise in zip(*batches, strict=True):
        step = _counting(count)
        np.minimum.at(buffer, pixel.repeat(count) + step, key.repeat(count) + rise.repeat(count) * step)
    return buffer.astype(np.int32).reshape(height, width)


def _counting(lengths: np.ndarray) -> np.ndarray:
    """0, 1, 2 ... up to each length in turn."""
    return np.arange(lengths.sum()) - (lengths.cumsum() - lengths).repeat(lengths)


def _spans(corners: np.ndarray, width: int, height: int) -> tuple[np.ndarray, ...]:
    """Each run of pixels that a triangle covers in one row: the triangle, the row, its first pixel, its length."""
    ordered = np.take_along_axis(corners, corners[..., 1].argsort(axis=1)[..., None], axis=1)
    top, bottom = (np.ceil(ordered[:, end, 1]).clip(0, height).astype(np.int64) for end in (0, 2))
    rows = bottom - top
    triangle = np.arange(len(corners)).repeat(rows)
    row = top.repeat(rows) + _counting(rows)

    def crossing(upper: int, lower: int) -> np.ndarray:
        x0, y0 = ordered[:, upper, :2].T
        x1, y1 = ordered[:, lower, :2].T
        return x0.repeat(rows) + ((x1 - x0) / np.maximum(y1 - y0, 1e-12)).repeat(rows) * (row - y0.repeat(rows))

    long = crossing(0, 2)
    short = np.where(row < ordered[:, 1, 1].repeat(rows), crossing(0, 1), crossing(1, 2))
    first, last = (np.ceil(side(long, short)).clip(0, width).astype(np.int64) for side in (np.minimum, np.maximum))
    covers = last > first
    return triangle[covers], row[covers], first[covers], (last - first)[covers]
