#include "core/model/model.h"

#include <QObject>
#include <QRegularExpression>

namespace dam {

void ModelSpec::add(PointSpec point)
{
    point.index = int(points.size());
    indexByName.insert(point.name, point.index);
    points.push_back(std::move(point));
}

void ModelSpec::addChannels(int first, int last, const std::vector<PointSpec> &rows)
{
    for (const PointSpec &row : rows) {
        for (int channel = first; channel <= last; ++channel) {
            const QString number = QString::number(channel);
            PointSpec point = row;
            point.channel = channel;
            point.name.replace('#', number);
            point.label.replace('#', number);
            point.scale.replace('#', number);
            point.dependsOn.replaceInStrings("#", number);
            point.at = row.at + row.step * (channel - first);
            if (row.step == 0)
                point.mask = quint16(row.mask << (channel - first));
            add(std::move(point));
        }
    }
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

} // namespace dam
