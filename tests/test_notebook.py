"""A session in a real IPython kernel."""

import pytest
from commands import FALSE, TRUE, source
from jupyter_client import KernelManager


@pytest.fixture(scope="module")
def cell(tmp_path_factory):
    """Runs code, and gives what the notebook would show, by media type."""
    folder = tmp_path_factory.mktemp("notebook")
    manager = KernelManager(connection_file=str(folder / "kernel.json"))
    # This interpreter's own kernel, whatever others the machine has.
    manager.kernel_spec_manager.kernel_dirs = []
    manager.start_kernel(cwd=folder)
    client = manager.client()

    def run(code):
        shown = []
        reply = client.execute_interactive(code, timeout=120, output_hook=shown.append)["content"]
        assert reply["status"] == "ok", reply
        assert not [message["content"] for message in shown if message["msg_type"] == "stream"]
        return [message["content"]["data"] for message in shown if "data" in message["content"]]

    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        run(source(TRUE, FALSE))
        yield run
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_a_report_is_a_table_of_typeset_statements_in_the_cells_names(cell):
    (shown,) = cell("c.check(jobs=2)")
    assert shown["text/html"].count('<svg class="geomorbit-math"') == 2
    assert "<title>AM = AB</title>" in shown["text/html"]
    assert shown["text/plain"].endswith("2 claims: 1 proved, 1 disproved. 1 passed, 1 failed.")


def test_a_construction_shows_once_as_its_figure(cell):
    (shown,) = cell("c")
    assert "<svg" in shown["image/svg+xml"]
