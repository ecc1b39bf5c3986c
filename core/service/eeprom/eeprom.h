#pragma once

#include "core/service/patch.h"

// EEPROM as bytes, in the order in which the version string reads right.
namespace dam {

// `progress` gets the number of bytes read so far.
Task<Result<QByteArray>> readEeprom(Endpoint endpoint, int file, int offset, int length,
                                    std::function<void(int)> progress = {});

QByteArray eepromBytes(const EepromFormat &format, const Words &words);
Words eepromWords(const EepromFormat &format, const QByteArray &bytes);

// Printable ASCII as it is, and a dot for any other byte.
QString asciiText(const QByteArray &bytes);

// A count of bytes, in decimal or as 0x80.
Result<int> parseOffset(const QString &text);

// "c0a80250", "C0 A8 02 50" or "0xC0,0xA8".
Result<QByteArray> parseHex(const QString &text);

// Fails for a model whose file gives it no EEPROM, and so no network settings that we could change.
Result<> checkHasEeprom(const ModelSpec &model);

} // namespace dam
