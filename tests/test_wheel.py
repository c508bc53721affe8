"""The wheel, installed outside the checkout, serves pages and static files."""

import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

CHECKOUT = Path(__file__).parent.parent


def test_the_installed_command_serves_everything(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=CHECKOUT, check=True)
    (wheel,) = tmp_path.glob("*.whl")
    target = tmp_path / "site"
    install = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index"]
    subprocess.run([*install, "--target", target, wheel], check=True)
    assert (target / "explorer/templates/base.html").is_file()
    assert (target / "explorer/static/vendor/htmx/LICENSE").is_file()

    command = [target / "bin/mullineux-explorer", "--port", "0"]
    environment = {**os.environ, "PYTHONPATH": str(target)}
    fetch = build_opener(ProxyHandler({})).open
    with subprocess.Popen(
        command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            site = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            with fetch(f"{site}/steps/abacus-mullineux") as response:
                page = response.read().decode()
            assert "Step 0 of 5" in page
            assets = set(re.findall(r'"(/static/[^"]+)"', page))
            assert len(assets) >= 4
            for asset in assets:
                with fetch(site + asset) as response:
                    assert len(response.read()) > 100
        finally:
            server.terminate()
