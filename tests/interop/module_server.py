#!/usr/bin/python3
"""One module, served by pymodbus 3.0 or 3.8 on loopback. It shares nothing with our simulator.

Prints its port, then serves until it is stopped.
"""

import argparse
import asyncio
import logging

from pymodbus.datastore import (  # type: ignore[import]
    ModbusServerContext,
    ModbusSlaveContext,
    ModbusSparseDataBlock,
)


class MendedRefusals:
    """pymodbus 3.8.6 refuses with a wrong header, and calls a missing address a device failure."""

    request = b""

    def __call__(self, sending: bool, frame: bytes) -> bytes:
        if not sending:
            self.request = frame
        elif frame[7] & 0x80:
            unit, function = self.request[6:8]
            return self.request[:4] + bytes([0, 3, unit, function | 0x80, 2 if frame[8] == 4 else frame[8]])
        return frame


OPTIONS: dict[str, object]
try:  # Debian 12's
    from pymodbus.server.async_io import ModbusTcpServer  # type: ignore[import]

    OPTIONS, LISTENER = {"allow_reuse_address": True}, "server"
except ModuleNotFoundError:  # Debian 13's
    from pymodbus.server import ModbusTcpServer  # type: ignore[import]

    OPTIONS, LISTENER = {"trace_packet": MendedRefusals()}, "transport"

# Runs of values by area and first address. Addresses lack their first digit: pymodbus counts from 1 too.
Map = dict[str, dict[int, list[int]]]

FIFTH_OF_SCALE = 65535 // 5

MODULES: dict[str, Map] = {
    # As its manual maps it. The channels read 0, 20, ... 100 % of Pt100 0 to 200 °C.
    "e3046": {
        "ir": {257: [word for channel in range(6) for word in (channel * FIFTH_OF_SCALE, 0)]},
        "hr": {257: [0x23] * 6, 32769: [1, 0x0000, 0x3F80, 0, 0]},
    },
    # The others are those of tests/samples/models-v1.
    "relay8": {
        "co": {1: [0, 0, 0, 0, 0, 0, 0, 1], 33: [0] * 8, 65: [0] * 8},
        "hr": {513: [0, 3000, 0]},
    },
    "volt8": {
        "ir": {257: [49151, 0, 65535, 2 * FIFTH_OF_SCALE, 0, FIFTH_OF_SCALE, 32768, 16384]},
        "hr": {257: [0x09, 0x09, 0x09, 0x0D, 0x0D, 0x0C, 0x09, 0x09]},
    },
    "mixed": {
        "co": {101: [0]},
        "di": {101: [1, 0, 1]},
        "ir": {1: [0xFFFF, 0x3CB0, 0x0001, 0x0000], 101: [7, 0, 8, 0, 9, 1]},
        "hr": {1001: [5, 0, 6, 0, 7, 0], 1011: [0] * 6, 1021: [0] * 3, 2001: [0, 8, 100, 0, 1]},
    },
}


def address_map(name: str, coils: int) -> ModbusSlaveContext:
    """Returns the module's addresses. Any other is refused."""
    runs = MODULES[name]
    areas = {area: ModbusSparseDataBlock(runs.get(area, {0: [0]})) for area in ("co", "di", "ir", "hr")}
    if coils:
        areas["co"] = areas["di"] = ModbusSparseDataBlock({1: [0] * coils})
    return ModbusSlaveContext(**areas)


async def serve(port: int, module: ModbusSlaveContext) -> None:
    """Serves the module to any unit id."""
    context = ModbusServerContext(slaves=module, single=True)
    server = ModbusTcpServer(context, address=("127.0.0.1", port), **OPTIONS)
    serving = asyncio.create_task(server.serve_forever())
    while not serving.done() and not getattr(getattr(server, LISTENER), "sockets", None):
        await asyncio.sleep(0.01)
    if not serving.done():
        print(getattr(server, LISTENER).sockets[0].getsockname()[1], flush=True)
    await serving


def main() -> None:
    """Reads the command line and serves."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("module", choices=MODULES)
    parser.add_argument("--port", type=int, default=0, help="default: any free one")
    parser.add_argument("--coils", type=int, default=0, help="add coils, mirrored as inputs")
    arguments = parser.parse_args()
    logging.disable(logging.ERROR)  # pymodbus logs each refusal and hang-up
    asyncio.run(serve(arguments.port, address_map(arguments.module, arguments.coils)))


if __name__ == "__main__":
    main()
