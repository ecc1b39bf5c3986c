#pragma once

#include "core/device/identity.h"

namespace dam {

// A place in an EEPROM file whose meaning is known.
struct EepromField {
    QString name;
    int offset = 0;
    int size = 0;
    std::function<QString(const QByteArray &bytes)> text;
    // The field's new bytes. It is empty for a field that is never written.
    std::function<Result<QByteArray>(const QByteArray &bytes, const QString &text)> parse;
};

// The word order of the calibration factors is as the module's running slope shows it.
QList<EepromField> eepromFields(const Identity &identity, int file, bool highFirstFactors = false);

} // namespace dam
