#include "core/model/model.h"

#include <QObject>
#include <QRegularExpression>

namespace dam {

int StoredBlock::wordCount() const
{
    int words = 0;
    for (const Span &source : sources)
        words += source.first.area == Area::Coil ? 1 : source.count;
    return words;
}

const PointSpec *ModelSpec::find(const QString &pointName) const
{
    const int index = indexByName.value(pointName, -1);
    return index < 0 ? nullptr : &points[index];
}

const PointSpec &ModelSpec::point(const QString &pointName) const
{
    const PointSpec *found = find(pointName);
    if (!found)
        qFatal("%s has no point %s", qPrintable(name), qPrintable(pointName));
    return *found;
}

QRegularExpression pointPattern(const QString &pattern)
{
    QString expression = QRegularExpression::escape(pattern.toLower());
    expression.replace(QRegularExpression(R"((\\\*)+)"), "[^.]*").replace(R"(\?)", "[^.]");
    return QRegularExpression(QRegularExpression::anchoredPattern(expression));
}

Points ModelSpec::match(const QString &pattern) const
{
    if (const PointSpec *exact = find(pattern.toLower()))
        return {exact};
    const QRegularExpression matcher = pointPattern(pattern);
    return select([&](const PointSpec &p) { return p.isReadable() && matcher.match(p.name).hasMatch(); });
}

Points ModelSpec::select(const std::function<bool(const PointSpec &)> &wanted) const
{
    Points selected;
    for (const PointSpec &candidate : points) {
        if (wanted(candidate))
            selected.push_back(&candidate);
    }
    return selected;
}

Points ModelSpec::withRole(Role role) const
{
    return select([role](const PointSpec &candidate) { return candidate.role == role; });
}

Points ModelSpec::channels() const
{
    QStringList stems;
    return select([&](const PointSpec &point) {
        const bool isNew = point.takesTag() && !stems.contains(point.stem());
        if (isNew)
            stems << point.stem();
        return isNew;
    });
}

const PointSpec *ModelSpec::partOf(const PointSpec &point, Role role) const
{
    const auto part = std::ranges::find_if(points, [&](const PointSpec &candidate) {
        return candidate.role == role && candidate.family == point.family &&
               candidate.channel == point.channel;
    });
    return part == points.end() ? nullptr : &*part;
}

const std::vector<StoredBlock> &ModelSpec::storedBlocks() const
{
    static const std::vector<StoredBlock> none;
    return eeprom ? eeprom->stored : none;
}

bool ModelSpec::answers(Address address) const
{
    return std::ranges::any_of(blocks, [&](const Span &block) { return block.contains(address); });
}

bool isSameModel(const ModelSpec *one, const ModelSpec *other)
{
    return one && other ? one->base == other->base : one == other;
}

} // namespace dam
