#include "core/service/calibration/correction.h"

#include "core/model/point_text.h"

#include <QLocale>

#include <cmath>

namespace dam {

Points basisPoints(const ModelSpec &model)
{
    return model.select([&](const PointSpec &point) {
        return !model.temperatures().empty() && (point.kind == Kind::Expert || point.role == Role::Range);
    });
}

QString basisText(const ModelSpec &model, const PointSpec &point, const Value &value)
{
    const Assumption scale{Guess::RawScale, model.assumed.valueOf(Guess::RawScale)};
    return valueText(point, value) +
           (point.role == Role::Range && !scale.isOurs() ? ' ' + scale.text() : QString());
}

Result<> Correction::check() const
{
    if (std::abs(read2 - read1) < 1)
        return fail(Cause::BadInput, QObject::tr("The two readings must be at least 1 °C apart."));
    if (!(slope() >= 0.5 && slope() <= 2))
        return fail(Cause::BadInput, QObject::tr("These points would scale readings by %1, which is not "
                                                 "plausible. Check the values and the range.")
                                         .arg(slope(), 0, 'g', 3));
    return {};
}

bool isOtherBasis(const CorrectionBasis &one, const CorrectionBasis &other)
{
    return std::any_of(one.keyValueBegin(), one.keyValueEnd(),
                       [&](const auto &each) { return other.value(each.first, each.second) != each.second; });
}

QString Correction::text() const
{
    const QString factor =
        std::abs(slope() - 1) < 5e-6 ? QString() : " × " + QLocale().toString(slope(), 'f', 5);
    return QObject::tr("reading") + factor + (apply(0) < -5e-4 ? " − " : " + ") +
           QLocale().toString(std::abs(apply(0)), 'f', 3) + " °C";
}

QString correctionText(const std::optional<Correction> &correction)
{
    return correction ? correction->text() : QObject::tr("none");
}

QJsonObject basisJson(const CorrectionBasis &basis)
{
    QJsonObject json;
    for (const auto &[point, text] : basis.asKeyValueRange())
        json[point] = text;
    return json;
}

CorrectionBasis readBasis(const JsonPlace &place)
{
    CorrectionBasis basis;
    for (const QString &point : place.keys())
        basis[point.toLower()] = place[point].text();
    return basis;
}

QJsonObject correctionJson(const std::optional<Correction> &correction)
{
    if (!correction)
        return {};
    return withoutBlanks({{"read1", correction->read1},
                          {"true1", correction->true1},
                          {"read2", correction->read2},
                          {"true2", correction->true2},
                          {"made_with", basisJson(correction->madeWith)}});
}

std::optional<Correction> readCorrection(const JsonPlace &place)
{
    if (!place.exists())
        return std::nullopt;
    const Correction correction{place["read1"].number(), place["true1"].number(), place["read2"].number(),
                                place["true2"].number(), readBasis(place["made_with"])};
    place.take(correction.check());
    return correction;
}

} // namespace dam
