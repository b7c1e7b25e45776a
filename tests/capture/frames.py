"""Simulated webcam pictures of stickers."""

import cv2
import numpy as np
import zxingcpp

SIZE = (1280, 720)


def symbol(text, pitch=8, eci=0):
    code = zxingcpp.create_barcode(
        text.encode(), zxingcpp.BarcodeFormat.DataMatrix, force_square=True, eci=eci
    )
    return np.pad(np.array(code.to_image(scale=pitch, add_quiet_zones=False)), 3 * pitch, constant_values=255)


def clutter(seed=0):
    chance = np.random.default_rng(seed)
    scene = cv2.resize(chance.integers(60, 200, (9, 16), np.uint8), SIZE, interpolation=cv2.INTER_NEAREST)
    for line in range(8):
        cv2.putText(
            scene, f"Dosimetry log, entry {chance.integers(10**12)}", (40, 50 + 24 * line), 0, 0.6, 0, 2
        )
    return scene


def place(scene, picture, at=(760, 400), scale=0.55, angle=17, squash=1.0):
    turn = cv2.getRotationMatrix2D((0, 0), angle, 1)[:, :2] @ np.diag([scale * squash, scale])
    pose = np.column_stack([turn, at - turn @ np.array(picture.shape[::-1]) / 2])
    label = cv2.GaussianBlur((30 + 0.75 * picture).astype(np.uint8), (0, 0), 0.4 / scale)
    return cv2.warpAffine(label, pose, scene.shape[::-1], scene.copy(), borderMode=cv2.BORDER_TRANSPARENT)


def sensed(scene, seed=0, light=1.0, noise=2.5):
    grain = np.random.default_rng(seed).normal(0, noise, scene.shape)
    return np.clip(scene * light + grain, 0, 255).astype(np.uint8)


def scratched(picture):
    picture = picture.copy()
    for start, end, shade in (
        ((20, 70), (120, 130), 255),
        ((200, 10), (230, 120), 0),
        ((150, 330), (260, 380), 255),
    ):
        cv2.line(picture, start, end, shade, 7)
    return picture


def wrapped(picture, radians=1.3):
    side = len(picture)
    down, across = np.indices(picture.shape, np.float32)
    angle = np.arcsin(np.clip((across / side - 0.5) * radians, -1, 1))
    return cv2.remap(picture, side * (0.5 + angle / radians), down, cv2.INTER_LINEAR, borderValue=255)


def glaring(scene, at=(740, 380)):
    down, across = np.indices(scene.shape)
    return scene + 190 * np.exp(-((across - at[0]) ** 2 + (down - at[1]) ** 2) / 6000)


CONDITIONS = {
    "good": lambda scene, picture: place(scene, picture),
    "far": lambda scene, picture: place(scene, picture, scale=0.27),
    "close": lambda scene, picture: place(scene, picture, (700, 360), scale=1.4, angle=4),
    "defocus": lambda scene, picture: cv2.GaussianBlur(place(scene, picture), (0, 0), 2.4),
    "smear": lambda scene, picture: cv2.blur(place(scene, picture), (7, 1)),
    "dim": lambda scene, picture: sensed(place(scene, picture), light=0.12, noise=4),
    "glare": lambda scene, picture: glaring(place(scene, picture)),
    "tilt": lambda scene, picture: place(scene, picture, angle=200, squash=0.58),
    "curved": lambda scene, picture: place(scene, wrapped(picture)),
    "scratched": lambda scene, picture: place(scene, scratched(picture)),
    "light on dark": lambda scene, picture: cv2.GaussianBlur(place(scene, 255 - picture), (0, 0), 2.2),
    "mirrored": lambda scene, picture: cv2.GaussianBlur(place(scene, picture[:, ::-1]), (0, 0), 2.2),
}


def frame(text, condition="good", seed=0):
    scene = clutter(seed)
    return sensed(CONDITIONS[condition](scene, symbol(text)) if text else scene, seed)


def write_video(path, frames, rate=30):
    writer = cv2.VideoWriter(str(path), cv2.VideoWriter.fourcc(*"MJPG"), rate, SIZE)
    for grey in frames:
        writer.write(cv2.cvtColor(grey, cv2.COLOR_GRAY2BGR))
    writer.release()
    return str(path)
