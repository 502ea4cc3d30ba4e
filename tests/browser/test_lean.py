"""Bokeh's views, spared their needless work, paint what the stock ones do."""

import base64

import numpy as np

from tests.support.browser import open_site, settle

STOCK = "export const makeLean = () => {};"
# Stock Bokeh has no setting for the unrounded widths of letters that we paint with.
UNROUNDED = """
    const {set} = Object.getOwnPropertyDescriptor(CanvasRenderingContext2D.prototype, "font");
    Object.defineProperty(CanvasRenderingContext2D.prototype, "font", {set(font) {
        set.call(this, font);
        this.textRendering = "geometricPrecision";
    }});"""
PIXELS = """() => {
    const {canvas} = [...Bokeh.index].find(view => view.repainted).export("png");
    const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let opacities = "";
    for (let i = 3; i < data.length; i += 4) opacities += String.fromCharCode(data[i]);
    return btoa(opacities);
}"""


def pictures(page):
    """The opacity of each pixel, at the third step of the opening lesson and at its last."""
    open_site(page, until="picture")
    found = []
    for keys in (["ArrowRight"] * 3, ["End"]):
        for key in keys:
            page.keyboard.press(key)
        settle(page)
        found.append(np.frombuffer(base64.b64decode(page.evaluate(PIXELS)), np.uint8).astype(int))
    return found


def test_the_pictures_are_those_of_stock_bokeh(page):
    page.emulate_media(reduced_motion="reduce")
    page.route("**/worker.js", lambda route: route.fulfill(content_type="text/javascript"))
    lean = pictures(page)
    page.route("**/lean.js", lambda r: r.fulfill(body=STOCK, content_type="text/javascript"))
    page.add_init_script(UNROUNDED)
    for ours, stock in zip(lean, pictures(page), strict=True):
        assert np.count_nonzero(stock) > 10_000
        # Bokeh rounds widths to single precision, which may shade a letter's edge differently.
        assert np.count_nonzero(abs(ours - stock) > 64) < 20
