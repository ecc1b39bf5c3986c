#pragma once

#include "core/base/text.h"
#include "core/model/model.h"

#include <QJsonValue>

// Between points and values, and what users type and read.
namespace dam {

// The error names the point and what it allows.
Result<Value> parseValue(const PointSpec &point, const QString &text);

// Whether a user could have written what the module holds.
bool isInRange(const PointSpec &point, const Sample &sample);

// The form that parseValue() reads: "on", "2.4", "pt100:0..100". Never translated.
QString valueText(const PointSpec &point, const Value &value);

// For people, translated and with the unit: "On", "21.53 °C", "Rising".
QString displayText(const PointSpec &point, const Value &value, const QString &unit);

// "On" or "Off".
QString stateText(const PointSpec &point, bool on);
QString relayStateText(bool on);

// "on, off", "2 to 65535".
QString allowedText(const PointSpec &point);

// Names and patterns to readable points, in the order given and each once.
Result<Points> parsePoints(const ModelSpec &model, const QStringList &patterns);

// "POINT=VALUE" and "COMMAND" arguments. One bad argument fails them all.
Result<Assignments> parseAssignments(const ModelSpec &model, const QStringList &arguments);

// Names with their channels folded, so that a list stays short.
QString pointList(const Points &points);

QJsonValue valueJson(const Value &value);

} // namespace dam
