#pragma once

#include <QByteArray>

namespace dam::sim {

class Firmware;

bool isModbusWrite(const QByteArray &pdu);

// Executes a request of at least one byte. An empty reply stands for silence.
QByteArray executeModbus(Firmware &firmware, const QByteArray &pdu);

} // namespace dam::sim
