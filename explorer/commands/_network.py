"""Which of this machine's addresses the people in the same room can reach.

Everything is read from the system's own tables: nothing is sent.
"""

import re
import subprocess
import sys
from collections.abc import Iterable, Iterator
from ipaddress import IPv4Address
from pathlib import Path
from typing import NamedTuple

import ifaddr

from explorer.commands._resources import read_text

# Unix adapters are known by the start of their name, and those of Windows by their description.
_TUNNEL = re.compile(
    r"^(u?tun|tap|wg|ppp|ipsec|zt|feth|ham\d|cscotun|gpd)|vpn|tunnel|wireguard|wintun|tailscale"
    r"|zerotier|nordlynx|hamachi|anyconnect|cisco secure|pangp|fortinet|juniper|sonicwall"
    r"|check point|cloudflare ?warp",
    re.IGNORECASE,
)
_HOST_SIDE = re.compile(
    r"^(docker|br-|bridge\d{3}|veth|virbr|lx[cd]br|incusbr|podman|cni|flannel|cali|vboxnet|vmnet"
    r"|vnic)|virtualbox|vmware virtual|hyper-v virtual|wi-fi direct",
    re.IGNORECASE,
)
_NO_LINK_LAYER = "65534"  # ARPHRD_NONE, the type of tun and WireGuard devices
_CONTAINER_MARKS = (".dockerenv", "run/.containerenv")
_WSL2_KERNEL = re.compile("microsoft-standard|WSL2")
_EVERYWHERE = "0.0.0.0"


class HostAddress(NamedTuple):
    host: str
    adapter: str
    is_virtual: bool
    """Whether it is on a VPN, or on a network of containers or virtual machines."""


def _output(*command: str) -> str:
    try:
        done = subprocess.run(command, capture_output=True, timeout=3, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return done.stdout.decode("ascii", errors="replace")


def _rows(table: str) -> list[list[str]]:
    return [line.split() for line in table.splitlines()]


def _by_metric(routes: Iterable[tuple[str, str]]) -> list[str]:
    numbered = [(int(metric), name) for metric, name in routes if metric.isdecimal()]
    return [name for _, name in sorted(numbered)]


def _linux_routes(table: str) -> list[str]:
    rows = (row for row in _rows(table) if len(row) > 7 and row[1] == row[7] == "00000000")
    return _by_metric((row[6], row[0]) for row in rows)


def _bsd_routes(table: str) -> list[str]:
    """macOS lists a default route through no gateway, `link#n`, for each virtual machine bridge."""
    rows = _rows(table)
    column = next((row.index("Netif") for row in rows if "Netif" in row), 3)
    defaults = [row for row in rows if len(row) > column and row[0] == "default" and "G" in row[2]]
    # The flag I marks a route that only the traffic bound to its adapter takes.
    return [row[column] for row in sorted(defaults, key=lambda row: "I" in row[2])]


def _windows_routes(table: str) -> list[str]:
    """The headings are translated, and so is "On-link", which may be several words."""
    rows = (row for row in _rows(table) if len(row) > 4 and row[0] == row[1] == _EVERYWHERE)
    return _by_metric((row[-1], row[-2]) for row in rows)


def _default_routes(platform: str, root: Path) -> list[str]:
    """The adapters with a default route, best first: by address on Windows, otherwise by name."""
    if platform == "linux":
        return _linux_routes(read_text(root / "proc/net/route"))
    if platform == "win32":
        return _windows_routes(_output("route", "print", "-4"))
    return _bsd_routes(_output("netstat", "-rn", "-f", "inet"))


def _leads_elsewhere(name: str, root: Path) -> bool:
    """Whether Linux shows a tunnel, whatever its name, or a container's link to its host."""
    device = root / "sys/class/net" / name
    if read_text(device / "type") == _NO_LINK_LAYER or read_text(device / "tun_flags"):
        return True
    return _in_container(root) and read_text(device / "iflink") != read_text(device / "ifindex")


def _in_container(root: Path) -> bool:
    return any((root / mark).exists() for mark in _CONTAINER_MARKS)


def is_hidden_by_wsl(root: Path = Path("/")) -> bool:
    """Whether this is WSL 2 on its usual private network, which only its own Windows can reach."""
    kernel = read_text(root / "proc/sys/kernel/osrelease")
    if not _WSL2_KERNEL.search(kernel) or _in_container(root):
        return False
    # Early versions have no wslinfo, and only the private network.
    return _output("wslinfo", "--networking-mode").strip() not in ("mirrored", "bridged")


def _usable(adapter: ifaddr.Adapter) -> Iterator[ifaddr.IP]:
    for each in adapter.ips:
        if isinstance(each.ip, str):
            address = IPv4Address(each.ip)
            if not (address.is_loopback or address.is_link_local):
                yield each


def network_addresses(platform: str = sys.platform, root: Path = Path("/")) -> list[HostAddress]:
    """The IPv4 addresses, best first. Virtual ones come last, even with the default route."""
    try:
        adapters = list(ifaddr.get_adapters())
    except OSError:  # a sandbox may forbid the question
        return []
    routes = _default_routes(platform, root)
    is_hidden = is_hidden_by_wsl(root)
    ranked = []
    for adapter in adapters:
        name = adapter.nice_name
        is_tunnel = bool(_TUNNEL.search(name)) or _leads_elsewhere(adapter.name, root)
        for each in _usable(adapter):
            host = str(each.ip)
            place = next((i for i, way in enumerate(routes) if way in (name, host)), len(routes))
            # A bridge with a default route has taken over a real adapter.
            is_host_side = place == len(routes) and bool(_HOST_SIDE.search(name))
            is_virtual = is_hidden or is_tunnel or is_host_side
            has_no_neighbours = each.network_prefix == 32  # as on the VPNs built into Windows
            ranked.append(
                ((is_virtual, has_no_neighbours, place), HostAddress(host, name, is_virtual))
            )
    return [address for _, address in sorted(ranked, key=lambda pair: pair[0])]
