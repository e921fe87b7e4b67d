"""Several figures on one picture, for looking at them."""

import shutil

from playwright.sync_api import sync_playwright

STYLE = """
body { margin: 0; display: flex; flex-wrap: wrap; align-items: flex-start; background: #fff; color: #1c1917 }
svg { margin: 6px; outline: 1px solid #8884 }
.dark { background: #1c1917; color: #e7e5e4 }
.dark .accent-stroke { stroke: #fb923c } .dark .accent-fill { fill: #fb923c }
.dark .paper-fill { fill: #1c1917 } .dark .tint-fill { fill: #35302c }
"""


def save_gallery(svgs, path, *, dark=False, width=1500, zoom=1.25):
    """Write a PNG of the SVGs at their own size."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": width, "height": 200}, device_scale_factor=zoom)
        page.set_content(
            f"<!doctype html><style>{STYLE}</style><body class={'dark' if dark else 'light'}>{''.join(svgs)}"
        )
        page.screenshot(path=path, full_page=True)
        browser.close()
