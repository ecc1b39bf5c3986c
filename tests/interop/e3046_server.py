#!/usr/bin/python3
"""A DAM-E3046 as its manual maps it, served by pymodbus 3.0 on loopback.

It shares nothing with our simulator. Prints its port, then serves until it is stopped.
The channels read 0, 20, 40, 60, 80 and 100 % of the range, which starts as Pt100 0 to 200 °C.
"""

import argparse
import asyncio
import logging

from pymodbus.datastore import (  # type: ignore[import]
    ModbusSequentialDataBlock,
    ModbusServerContext,
    ModbusSlaveContext,
    ModbusSparseDataBlock,
)
from pymodbus.server.async_io import ModbusTcpServer  # type: ignore[import]

# The manual's addresses without their first digit: pymodbus counts from 1 too.
RANGES = 257  # 40257-40262, one for each channel
READINGS = 257  # 30257-30268, low word first
CALIBRATION = 32769  # 432769 write protection, 432770-71 slope, 432772-73 zero

PT100_0_TO_200 = 0x23
FIFTH_OF_SCALE = 65535 // 5


def module(coils: int) -> ModbusSlaveContext:
    """Returns the address map. Any other address is refused."""
    readings = [word for channel in range(6) for word in (channel * FIFTH_OF_SCALE, 0)]
    settings = {RANGES: [PT100_0_TO_200] * 6, CALIBRATION: [1, 0x0000, 0x3F80, 0, 0]}
    bits = ModbusSequentialDataBlock(1, [False] * coils) if coils else ModbusSparseDataBlock({0: 0})
    return ModbusSlaveContext(
        co=bits,
        di=bits,
        ir=ModbusSequentialDataBlock(READINGS, readings),
        hr=ModbusSparseDataBlock(settings),
    )


async def serve(port: int, coils: int) -> None:
    """Serves one module to any unit id."""
    context = ModbusServerContext(slaves=module(coils), single=True)
    server = ModbusTcpServer(context, address=("127.0.0.1", port), allow_reuse_address=True)
    serving = asyncio.create_task(server.serve_forever())
    await asyncio.wait([serving, server.serving], return_when=asyncio.FIRST_COMPLETED)
    if not serving.done():
        print(server.server.sockets[0].getsockname()[1], flush=True)
    await serving


def main() -> None:
    """Reads the command line and serves."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=0, help="default: any free one")
    parser.add_argument("--coils", type=int, default=0, help="add coils, mirrored as inputs")
    arguments = parser.parse_args()
    logging.disable(logging.ERROR)  # pymodbus logs each refusal and hang-up
    asyncio.run(serve(arguments.port, arguments.coils))


if __name__ == "__main__":
    main()
