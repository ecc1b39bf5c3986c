#pragma once

#include "core/base/json_file.h"
#include "core/model/model.h"

namespace dam {

// The channel numbers of one family.
struct Channels {
    int first = 1;
    int count = 1;
};

// Collects a model's points while its file is read. Like JsonPlace, it notes a fault at its place and returns
// something harmless, so that a family reads straight through.
class ModelBuilder
{
public:
    // What an address is for, which limits its area.
    enum Use { BitIn, BitOut, WordIn, WordOut };

    // Pointers to points stay valid, as there is room for this many from the start.
    static constexpr size_t mostPoints = 1500;

    explicit ModelBuilder(ModelSpec &model);

    ModelSpec &model() { return m_model; }
    void setFamily(Family family) { m_family = family; }

    // Reads an address, and keeps so many cells from there for the caller alone.
    Address claim(const JsonPlace &place, Use use, int cells = 1, quint16 mask = 0xFFFF);
    // As claim(), for an address that no request may share with another.
    Address claimApart(const JsonPlace &place, Use use);
    void addBlock(Span block) { m_apart.push_back(block); }

    const PointSpec *add(PointSpec point);
    // Adds the row once for each channel, whose number replaces '#' in names and labels.
    Points add(Channels channels, const PointSpec &row);
    // Adds to the line that sums the model up.
    void summarise(int count, const QString &one, const QString &many);
    // Its first and last point mark the model, where the file gives no landmarks.
    void mark(const Points &channels);
    bool hasMarks() const { return !m_marks.empty(); }

    // Joins neighbouring claims into blocks, and fills in what the file left out.
    void finish();

private:
    ModelSpec &m_model;
    Family m_family = Family::Plain;
    Image m_taken; // the bits claimed at each address
    std::vector<Span> m_claims;
    std::vector<Span> m_apart;
    std::vector<Address> m_marks;
    QStringList m_summary;
};

// "count", and "first" where the family's own first number does not fit.
Channels readChannels(const JsonPlace &place, int first, int most);

// For a part that keeps one bit for each channel in one register.
void requireOneRegister(const JsonPlace &place, Channels channels);
QString bitPerChannelGuess();

// As the manuals number it: "40065", or "00001" for the first coil.
Address readAddress(const JsonPlace &place);
// One address, or "40769-40772".
Span readAddresses(const JsonPlace &place);
// A whole number, or text such as "0x21".
int readCode(const JsonPlace &place, int max = 0xFFFF);
// One short line for people.
QString readLine(const JsonPlace &place, const std::optional<QString> &fallback = std::nullopt);
// What users type for a point or a choice. It is kept in lower case.
QString readChoiceName(const JsonPlace &place);
// Adds it unless another has its name or its code.
void addChoice(const JsonPlace &place, Choice choice, std::vector<Choice> *choices);

} // namespace dam
