#include "app/cli/sample_text.h"

#include "core/model/point_text.h"

namespace dam::cli {

QString sampleText(const ModuleConfig &module, const Reading &reading)
{
    const auto &[point, sample] = reading;
    if (!sample.hasValue())
        return qualityKey(sample.quality);
    const DisplayValue shown = module.show(*point, sample);
    const QString text =
        shown.converted ? shown.text : (valueText(*point, sample.value) + ' ' + sample.unit).trimmed();
    return text + (shown.corrected ? " (corrected)" : "") +
           (shown.outdatedCorrection ? " (correction outdated, not applied)" : "") +
           (sample.quality == Quality::Limit ? " (limit)" : "");
}

} // namespace dam::cli
