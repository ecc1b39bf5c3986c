#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace dam {

// The model's name, then such as "V6.20 2006.09.01 ID:DAME123456". A part that is missing stays empty.
struct VersionString {
    static constexpr int usualOffset = 0x20; // in file 0; later firmware has it at 0
    static constexpr int size = 42;

    QString text; // printable ASCII only
    QString model;
    QString firmware;
    QString date;
    QString id;
};

VersionString parseVersionString(const QByteArray &bytes);

QByteArray swapBytePairs(QByteArray bytes);

// Whether the bytes read "DAM-" only with each pair swapped; nothing if they do in neither order.
std::optional<bool> detectSwappedBytes(const QByteArray &bytes);

} // namespace dam
