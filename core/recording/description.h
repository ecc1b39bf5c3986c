#pragma once

#include "core/base/wording.h"
#include "core/model/temperature_unit.h"
#include "core/recording/alarm.h"

#include <QMap>

#include <memory>

// What gives a module's values their meaning. It holds from a time on, and each poll carries its own.
namespace dam {

// How a count moves when it does not go up. All of it is in the module's own counts.
struct Counting {
    double top = 0xFFFFFFFF;
    double afterTop = 0;
    double afterReset = 0;
    QString overflow; // the point that is on from a rollover until a reset, if there is one

    bool operator==(const Counting &) const = default;
};

struct RecordedPoint {
    QString name; // in a file, each further unit of a point has a column NAME.2, NAME.3
    QString label;
    QString unit; // after the gain and the offset
    int decimals = 0;
    double gain = 1;
    double offset = 0;
    bool corrected = false;
    bool digital = false;
    bool text = false;
    bool incidental = false;  // kept though it was not asked for
    bool unitUnknown = false; // it comes with the first value, and there has been none
    bool retired = false;     // the file has its column, and it is no longer read
    std::optional<Counting> counting;
    bool isDifference = false; // derived; so the zero of a temperature scale does not apply

    // For files, where it is the same from both programs.
    QString title() const { return (name + ' ' + label).trimmed(); }
    QString caption() const { return tagged(name, label); }
    // Without the number of a further column.
    QString pointName() const;
    bool isTemperature() const { return unit == "°C" || unit.startsWith("°C/"); }
    // With no source, and for values that have had the gain and the offset applied.
    TrendLine line(TemperatureUnit shownIn) const;
    bool operator==(const RecordedPoint &) const = default;
};

struct ModuleDescription {
    QString name;
    QString target;
    QString model;
    QString firmware;
    QString serial;
    QString mac;
    bool simulated = false;
    int intervalMs = 0;
    TemperatureUnit temperatureUnit = TemperatureUnit::Celsius; // the user's; values and rules are in °C
    QString assumptions;             // those that are set, or differ from our guesses
    QMap<QString, QString> settings; // ranges and modes
    QList<RecordedPoint> points;     // none until the module has answered
    QList<AlarmRule> alarms;
    Soak soak;            // with the bands of this module's points
    int reboots = 0;      // seen by this run of the program
    bool removed = false; // nobody polls it

    // -1 if there is none.
    int placeOf(const QString &point) const;
    // Other than by its name or address.
    bool isSameDeviceAs(const ModuleDescription &other) const
    {
        return mac == other.mac && model == other.model;
    }
    bool operator==(const ModuleDescription &) const = default;
};

using Description = std::shared_ptr<const ModuleDescription>;

// The letters that files use. The others are for readings that failed.
constexpr char goodQuality = 'g';
constexpr char limitQuality = 'l'; // at the end of the range, as an open wire reads: a number, and not good
constexpr char unreadQuality = 'x';

struct PollCell {
    double number = gap; // the module's own
    char quality = unreadQuality;
    QString text;
};

struct Poll {
    qint64 time = 0;
    Description description;
    std::vector<PollCell> cells; // one for each of its points
    bool marksGap = false;       // it is no poll: nothing is known from the one before to the one after
};

struct Period {
    qint64 since = 0;
    Description description;
};

// One module of a recording, through all its names, addresses and devices.
struct RecordedModule {
    int id = 0;
    QList<Period>
        periods; // in order, and at least one. Each has the points of the one before, at their places

    QString table() const { return QString("polls_%1").arg(id); }
    const ModuleDescription &latest() const { return *periods.last().description; }
    // The index of the one in force, or -1 before the first.
    qsizetype periodAt(qint64 time) const;
    // Null before the first period.
    Description at(qint64 time) const { return periods.value(periodAt(time)).description; }
    // The descriptions that were in force, each with its part of the span.
    QList<std::pair<TimeSpan, Description>> during(TimeSpan span) const;
};

} // namespace dam
