#include "core/recording/summary.h"

#include <QtEndian>

namespace dam {
namespace {

constexpr int numbersPerPoint = 6;

} // namespace

Summary pollSummary(const Poll &poll)
{
    Summary summary;
    summary.reserve(poll.cells.size());
    for (const PollCell &cell : poll.cells)
        summary.push_back(Bucket::of({poll.time, cell.quality == goodQuality ? cell.number : gap}));
    return summary;
}

void appendSummary(Summary &summary, const Summary &later)
{
    if (summary.empty()) {
        summary = later;
        return;
    }
    for (size_t i = 0; i < summary.size(); ++i)
        summary[i].append(later[i]);
}

// Little-endian doubles: the first and last time, then six numbers for each point.
QByteArray packSummary(const Summary &summary)
{
    std::vector<double> numbers{double(summary[0].first.time), double(summary[0].last.time)};
    for (const auto &[first, last, extent] : summary)
        numbers.insert(numbers.end(),
                       {first.value, last.value, extent.min, extent.max, extent.sum, double(extent.count)});
    QByteArray bytes(qsizetype(numbers.size() * sizeof(double)), Qt::Uninitialized);
    qToLittleEndian<quint64>(numbers.data(), qsizetype(numbers.size()), bytes.data());
    return bytes;
}

Summary unpackSummary(const QByteArray &bytes, qsizetype points)
{
    const qsizetype numbers = bytes.size() / qsizetype(sizeof(double));
    const auto at = [&](qsizetype i) {
        return i < numbers ? qFromLittleEndian<double>(bytes.constData() + i * sizeof(double)) : gap;
    };
    const auto whole = [&](qsizetype i) { return std::abs(at(i)) < 1e17 ? qint64(at(i)) : 0; };
    Summary summary(points);
    for (qsizetype point = 0, i = 2; point < points; ++point, i += numbersPerPoint) {
        // A point that joined later has no numbers here, and is a gap.
        summary[point] = {{whole(0), at(i)}, {whole(1), at(i + 1)}};
        if (whole(i + 5) > 0)
            summary[point].extent = {at(i + 2), at(i + 3), at(i + 4), whole(i + 5)};
    }
    return summary;
}

} // namespace dam
