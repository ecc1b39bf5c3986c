#pragma once

#include "core/base/error.h"

#include <QStringList>

namespace dam {

// The defaults are a station's as it leaves the factory.
struct SerialSettings {
    int baud = 38400;
    QString framing = "7E1"; // data bits, parity, stop bits
    int format = 1;          // FX-LINK's 1, or 4, which ends each frame with CR LF
    bool sum = true;
    // Switch several outputs at one instant with WW. The manual's WW frame differs from the standard's
    // by one character; if that is no misprint, this would set the wrong outputs.
    bool wordWrite = false;
    // Silence between a reply and the next request. The default is a guess: no figure is published.
    int pauseMs = 10;
    // Asks a station to wait so many tens of ms before it replies, for an adapter that turns round slowly.
    int waitDigit = 0;
    // Some converters take their power from these lines, and some transmit for as long as RTS is on.
    bool rts = true;
    bool dtr = true;

    static constexpr int longestPauseMs = 1000;
    static constexpr int highestWaitDigit = 15;

    // Both lists have the likeliest first.
    static QList<int> bauds() { return {38400, 9600, 19200, 115200, 57600, 4800, 2400, 1200, 600}; }
    static QStringList framings() { return {"7E1", "8N1", "8E1", "7O1", "8O1", "7N2"}; }

    static QList<int> sortedBauds();

    Result<> check() const;
    // With what is set in a module (speed, framing, format, sum) taken from `other`. The rest is this
    // computer's own way of talking, and stays.
    SerialSettings withLineOf(const SerialSettings &other) const;
    // The time that so many characters spend on the wire.
    int wireTimeMs(int characters) const;
    // "38400 7E1, format 1, sum on"
    QString toString() const;
    bool operator==(const SerialSettings &) const = default;
};

// One name for a port however it was reached: Qt would lock a symlink apart from its device.
QString canonicalPort(const QString &port);

} // namespace dam
