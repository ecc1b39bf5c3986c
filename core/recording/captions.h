#pragma once

#include "core/recording/description.h"

// Points and limits in words, for documents. Where this computer lacks the model, a point goes by its name.
namespace dam {

// "Core (Channel 1)", "Spread of Channel 1, Channel 2", "Input 3 count, total".
QString pointCaption(const ModuleDescription &module, const QString &name);
// A setting's value, such as "Pt100, 0 to 200 °C".
QString choiceCaption(const ModuleDescription &module, const QString &setting);
// A correction or a scale, as "× 1.002 − 0.3 °C". Empty for none.
QString conversionText(const RecordedPoint &point, TemperatureUnit unit);
// "83 … 87", "≤ 120", in the line's unit and without it.
QString limitsText(const Limits &limits, const TrendLine &line);

} // namespace dam
