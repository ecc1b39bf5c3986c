#pragma once

#include <QByteArrayList>

#include <vector>

// What must hold of each parser whatever it is fed. The test suite and libFuzzer both run this table.
namespace dam::test {

struct ParserCheck {
    const char *name;
    // Returns whether the parser accepted the bytes, and throws where an invariant is broken.
    bool (*run)(const QByteArray &bytes);
    QByteArrayList seeds; // each is accepted
};

const std::vector<ParserCheck> &parserChecks();

// One small change, which the three numbers choose. Many changes are of whole words, since a random byte
// seldom gets past the syntax, and libFuzzer cannot see into Qt's JSON parser and regular expressions.
QByteArray mutated(QByteArray bytes, quint32 kind, quint32 where, quint32 what);

} // namespace dam::test
