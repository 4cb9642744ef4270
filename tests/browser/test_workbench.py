"""The workbench in a real JupyterLab, used as a student uses it."""

from playwright.sync_api import expect

from tests.browser.lab import PATIENCE

FORM = 1  # the cell that holds it
SOON = {"timeout": PATIENCE * 1000}


def retype(box, text):
    """Type over a field, faster than the kernel can answer."""
    box.select_text()
    box.press_sequentially(text)


def test_type_mistype_copy_the_code_save_and_reopen(browser, server):
    with server.open(browser, "workbench.ipynb") as tab:
        page, form = tab.page, tab.page.locator(".beamlib-workbench")
        beam, steps, code = (form.locator(f".beamlib-{name}") for name in ("beam", "steps", "code pre"))
        tab.run_all()
        expect(form.get_by_label("Length")).to_be_in_viewport(**SOON)
        expect(steps.locator("mjx-container").first).to_be_attached(**SOON)
        expect(beam).to_contain_text("✓ OK", **SOON)
        assert tab.faults() == []

        # 2.4 kN at 1 m and 10.5 kN at 2 m on 3 m: R = 7.8 kN on the right, a metre from the larger load.
        before, load = tab.picture(FORM), form.get_by_label("P", exact=True).nth(1)
        retype(load, "10.5 kN")
        expect(beam).to_contain_text("7.8 kN·m at 2 m", **SOON)
        tab.wait_for_change(FORM, before)
        expect(load).to_have_value("10.5 kN")
        expect(load).to_be_focused()
        expect(steps).to_contain_text("Over the limit in bending", **SOON)

        position = form.get_by_label("at", exact=True).nth(3)
        retype(position, "7 m")
        expect(form.locator(".beamlib-row", has=page.locator(".beamlib-wrong input"))).to_contain_text(
            "7 m is off the beam", **SOON
        )
        expect(beam).to_contain_text("Not solved", **SOON)
        expect(beam.locator("img")).to_have_css("opacity", "0.15", **SOON)
        expect(steps).not_to_contain_text("Reactions", **SOON)
        expect(load).to_have_value("10.5 kN")
        retype(position, "2 m")
        expect(beam.locator("img")).to_have_css("opacity", "1", **SOON)

        form.get_by_role("button", name="Uniform load").click()
        retype(form.get_by_label("w", exact=True), "2 kN/m")
        form.get_by_label("direction of w").select_option(index=1)
        expect(code).to_contain_text('bl.UniformLoad("-2 kN/m")', **SOON)
        form.get_by_title("Remove this uniform load").click()
        expect(code).not_to_contain_text("UniformLoad", **SOON)
        tab.wait_for_kernel()
        expect(steps.locator("mjx-container").first).to_be_attached(**SOON)
        tab.settle()
        assert tab.faults() == []

        code.click()
        page.keyboard.press("ControlOrMeta+C")
        tab.command("notebook:insert-cell-below")
        tab.cell(FORM + 1).locator(".cm-content").click()
        page.keyboard.press("ControlOrMeta+V")
        tab.command("notebook:run-cell")
        kept = tab.cell(FORM + 1).locator(".jp-RenderedImage img")
        expect(kept).to_be_attached(**SOON)

        tab.save()
        tab.stop_kernel()
        tab.load()
        assert (tab.cells_with(".jp-RenderedImage img"), tab.faults()) == ([FORM, FORM + 1], [])
        assert "10.5 kN" in page.evaluate("i => lab.cells()[i].model.sharedModel.getSource()", FORM + 1)
