#include "core/recording/forward/line_protocol.h"

#include <charconv>
#include <cmath>

namespace dam {
namespace {

// The servers disagree on a backslash before a sign that needs one, and neither takes a line break.
QByteArray tagText(const char *key, QString value)
{
    static const QRegularExpression control(R"([\x00-\x1F\x7F])");
    static const QRegularExpression ambiguous(R"(\\(?=[\\,= ]|$))");
    static const QRegularExpression separator("([,= ])");
    value.replace(control, " ").replace(ambiguous, "∖").replace(separator, R"(\\1)");
    return value.isEmpty() ? QByteArray() : ',' + QByteArray(key) + '=' + value.toUtf8();
}

} // namespace

int LineWriter::append(const Poll &poll, QByteArray *lines)
{
    const ModuleDescription &module = *poll.description;
    if (poll.description != m_description) {
        m_description = poll.description;
        m_series.clear();
        for (const RecordedPoint &point : module.points)
            m_series.push_back(!isForwarded(point)
                                   ? std::string()
                                   : QByteArray("dam" + tagText("label", point.label) +
                                                tagText("module", module.name) +
                                                tagText("point", point.name) +
                                                tagText("simulated", module.simulated ? "true" : "") +
                                                tagText("unit", point.unit))
                                         .toStdString());
    }
    m_text.clear();
    const std::string ending = ' ' + std::to_string(poll.time) + "000000\n";
    int count = 0;
    for (size_t place = 0; place < m_series.size(); ++place) {
        const PollCell &cell = poll.cells[place];
        if (m_series[place].empty() || cell.quality == unreadQuality)
            continue;
        const RecordedPoint &point = module.points[qsizetype(place)];
        const double value = cell.number * point.gain + point.offset;
        m_text.append(m_series[place]);
        if (cell.quality == goodQuality && std::isfinite(value)) {
            // To six decimals, as in an export, which hides the noise of a scale.
            std::array<char, 32> digits{};
            const double rounded = std::abs(value) < 1e9 ? std::round(value * 1e6) / 1e6 : value;
            const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), rounded + 0.0).ptr;
            m_text.append(" value=").append(digits.data(), end - digits.data());
        } else {
            m_text.append(" failed=1");
        }
        m_text.append(ending);
        ++count;
    }
    lines->append(m_text.data(), qsizetype(m_text.size()));
    return count;
}

} // namespace dam
