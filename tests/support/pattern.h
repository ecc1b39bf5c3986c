#pragma once

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace dam::test {

// GoogleTest's own patterns know no brackets or groups on Windows.
inline testing::Matcher<const std::string &> hasPattern(const std::string &pattern)
{
    const QRegularExpression expression(QString::fromStdString(pattern),
                                        QRegularExpression::DotMatchesEverythingOption);
    const auto has = [expression](const std::string &text) {
        return QString::fromStdString(text).contains(expression);
    };
    return testing::ResultOf("having " + pattern, has, true);
}

} // namespace dam::test
