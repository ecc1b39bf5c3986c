#include "core/device/address_range.h"

#include "core/link/target.h"

#include <QObject>

#include <set>

namespace dam {
namespace {

using Bounds = std::pair<quint32, quint32>;

std::optional<Bounds> parseBounds(const QString &text)
{
    const std::optional<quint32> first = parseIpv4(text.section('/', 0, 0).section('-', 0, 0));
    if (!first || text.count('/') + text.count('-') > 1)
        return std::nullopt;
    if (text.contains('/')) {
        const std::optional<int> prefix = parseDecimal(text.section('/', 1).trimmed(), 0, 32);
        if (!prefix)
            return std::nullopt;
        const auto hosts = quint32(0xFFFFFFFFULL >> *prefix);
        const quint32 ends = hosts > 1 ? 1 : 0;
        return Bounds{(*first & ~hosts) + ends, (*first | hosts) - ends};
    }
    const QString end = text.section('-', -1).trimmed();
    const std::optional<int> lastByte = parseDecimal(end, 0, 255);
    const std::optional<quint32> last = lastByte ? (*first & ~0xFFU) | quint32(*lastByte) : parseIpv4(end);
    return last && *first <= *last ? std::optional(Bounds{*first, *last}) : std::nullopt;
}

} // namespace

Result<std::vector<quint32>> parseRanges(const QStringList &ranges)
{
    std::set<quint32> addresses;
    for (const QString &range : ranges) {
        const std::optional<Bounds> bounds = parseBounds(range);
        if (!bounds)
            return fail(Cause::BadInput,
                        QObject::tr("\"%1\" is not a range. Write 10.0.0.0/24, 10.0.0.5-10.0.0.20 "
                                    "(the lower first) or one address.")
                            .arg(range));
        for (quint64 address = bounds->first; address <= bounds->second; ++address) {
            addresses.insert(quint32(address));
            if (addresses.size() > mostScanAddresses)
                return fail(Cause::BadInput,
                            QObject::tr("\"%1\" makes the scan too large. The limit is 65,536 addresses.")
                                .arg(range));
        }
    }
    if (addresses.empty())
        return fail(Cause::BadInput, QObject::tr("Enter a range to scan, such as 10.0.0.0/24."));
    return std::vector(addresses.begin(), addresses.end());
}

Result<QList<int>> parseStations(const QString &text)
{
    std::set<int> stations;
    for (const QString &part : text.split(',')) {
        const std::optional<int> first = parseDecimal(part.section('-', 0, 0).trimmed(), 0, 255);
        const std::optional<int> last =
            part.contains('-') ? parseDecimal(part.section('-', 1).trimmed(), 0, 255) : first;
        if (!first || !last || *first > *last)
            return fail(Cause::BadInput,
                        QObject::tr("\"%1\" is not a list of stations. Write numbers from 0 to "
                                    "255, as in 0-31 or 1,4,8-11.")
                            .arg(text));
        for (int station = *first; station <= *last; ++station)
            stations.insert(station);
    }
    return QList(stations.begin(), stations.end());
}

} // namespace dam
