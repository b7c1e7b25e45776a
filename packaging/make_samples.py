"""Draws the fixed samples' stickers and video into `resources/demo/`. Run it after changing those samples."""

from dmcdesk.desk import demo, samples
from dmcdesk.desk.demo.pictures import write_video
from dmcdesk.printing import symbol_png

if __name__ == "__main__":
    demo.AGREEING_STICKER.write_bytes(symbol_png(samples.AGREEING))
    demo.WRONG_STICKER.write_bytes(symbol_png(samples.WRONG_DIGIT))
    write_video(demo.VIDEO, samples.AGREEING)
