#include "core/families/model_builder.h"

#include "core/base/text.h"

#include <QObject>

namespace dam {
namespace {

constexpr int addressesInAnArea = 0x10000;
constexpr int mostCellsInABlock = 120; // a request holds 125 registers
constexpr int longestLine = 200;

std::optional<Address> parseManualAddress(const QString &text)
{
    static const QRegularExpression form(QRegularExpression::anchoredPattern("[0134][0-9]{4,5}"));
    const int number = text.mid(1).toInt();
    if (!form.match(text).hasMatch() || number < 1 || number > addressesInAnArea)
        return std::nullopt;
    const Area areas[] = {Area::Coil, Area::DiscreteInput, Area::InputRegister, Area::HoldingRegister};
    return Address{areas[QString("0134").indexOf(text.front())], number - 1};
}

QString addressForm()
{
    return QObject::tr("It must be an address as the manuals number them, such as \"00001\", \"10001\", "
                       "\"30257\" or \"40065\".");
}

QString addressField(const JsonPlace &place)
{
    if (place.value().isDouble())
        return QString::number(place.number(), 'g', 12).rightJustified(5, '0');
    return place.value().toString().trimmed();
}

void checkUse(const JsonPlace &place, Area area, ModelBuilder::Use use)
{
    if (use == ModelBuilder::BitIn && area != Area::Coil && area != Area::DiscreteInput)
        place.reject(QObject::tr("It must be a discrete input (1xxxx) or a coil (0xxxx)."));
    else if (use == ModelBuilder::BitOut && area != Area::Coil)
        place.reject(QObject::tr("It must be a coil (0xxxx)."));
    else if (use == ModelBuilder::WordIn && area != Area::InputRegister && area != Area::HoldingRegister)
        place.reject(QObject::tr("It must be an input register (3xxxx) or a holding register (4xxxx)."));
    else if (use == ModelBuilder::WordOut && area != Area::HoldingRegister)
        place.reject(QObject::tr("It must be a holding register (4xxxx)."));
}

// The blocks keep the order of the file, so that a range is read before what it scales.
std::vector<Span> joined(const std::vector<Span> &claims)
{
    std::vector<Span> sorted = claims;
    std::ranges::sort(sorted, {}, &Span::first);
    std::vector<Span> blocks;
    for (const Span &claim : sorted) {
        Span *open = blocks.empty() ? nullptr : &blocks.back();
        const int count = open ? claim.last().index - open->first.index + 1 : 0;
        if (open && claim.first <= open->last() + 1 && count <= mostCellsInABlock)
            open->count = std::max(open->count, count);
        else
            blocks.push_back(claim);
    }
    std::ranges::stable_sort(blocks, {}, [&](const Span &block) {
        return std::ranges::find_if(claims, std::bind_front(&Span::overlaps, block));
    });
    return blocks;
}

} // namespace

ModelBuilder::ModelBuilder(ModelSpec &model) : m_model(model)
{
    model.points.reserve(mostPoints);
}

Address ModelBuilder::claim(const JsonPlace &place, Use use, int cells, quint16 mask)
{
    const Address first = readAddress(place);
    checkUse(place, first.area, use);
    if (first.index + cells > addressesInAnArea)
        place.reject(QObject::tr("Its %1 addresses run past the last one of their kind.").arg(cells));
    for (int cell = 0; cell < cells; ++cell) {
        quint16 &taken = m_taken[first + cell];
        if (taken & mask)
            place.reject(QObject::tr("It covers %1, which the file uses for something else.")
                             .arg(addressText(first + cell)));
        taken |= mask;
    }
    m_claims.push_back({first, cells});
    return first;
}

Address ModelBuilder::claimApart(const JsonPlace &place, Use use)
{
    const Address address = claim(place, use);
    m_claims.pop_back();
    addBlock({address, 1});
    return address;
}

const PointSpec *ModelBuilder::add(PointSpec point)
{
    // The families' limits on channels and entries keep a model far below it.
    if (m_model.points.size() == mostPoints)
        qFatal("A model has no room for more points");
    point.family = m_family;
    point.index = int(m_model.points.size());
    m_model.indexByName.insert(point.name, point.index);
    return &m_model.points.emplace_back(std::move(point));
}

Points ModelBuilder::add(Channels channels, const PointSpec &row)
{
    Points added;
    for (int place = 0; place < channels.count; ++place) {
        PointSpec point = row;
        point.channel = channels.first + place;
        const QString number = QString::number(point.channel);
        point.name.replace('#', number);
        point.label.replace('#', number);
        point.scale.replace('#', number);
        point.dependsOn.replaceInStrings("#", number);
        point.at = row.at + row.step * place;
        if (row.step == 0)
            point.mask = quint16(quint64(row.mask) << place);
        added.push_back(add(std::move(point)));
    }
    return added;
}

void ModelBuilder::summarise(int count, const QString &one, const QString &many)
{
    m_summary << (count == 1 ? one : many.arg(count));
}

void ModelBuilder::mark(const Points &channels)
{
    for (const Address address : {channels.front()->at, channels.back()->span().last()}) {
        if (std::ranges::count(m_marks, address) == 0)
            m_marks.push_back(address);
    }
}

void ModelBuilder::finish()
{
    m_model.blocks = joined(m_claims);
    m_model.blocks.insert(m_model.blocks.end(), m_apart.begin(), m_apart.end());
    if (m_model.landmarks.empty() && m_model.protocol == Protocol::ModbusTcp)
        m_model.landmarks = m_marks;
    if (m_model.summary.isEmpty())
        m_model.summary = m_summary.join(QObject::tr(", ", "between the parts of a list"));
}

Channels readChannels(const JsonPlace &place, int first, int most)
{
    return {place["first"].integer(0, 1, first), place["count"].integer(1, most)};
}

void requireOneRegister(const JsonPlace &place, Channels channels)
{
    if (channels.count > 16)
        place.reject(QObject::tr(
            "It keeps a bit for each channel in one register, so it serves 16 channels at most."));
}

QString bitPerChannelGuess()
{
    return QObject::tr("The register holds one bit for each channel, lowest first.");
}

Address readAddress(const JsonPlace &place)
{
    const std::optional<Address> address = parseManualAddress(addressField(place));
    if (!address)
        place.reject(place.exists() ? addressForm() : QObject::tr("It is missing.") + ' ' + addressForm());
    return address.value_or(Address());
}

Span readAddresses(const JsonPlace &place)
{
    const QString text = addressField(place);
    if (!text.contains('-'))
        return {readAddress(place), 1};
    const std::optional<Address> first = parseManualAddress(text.section('-', 0, 0).trimmed());
    const std::optional<Address> last = parseManualAddress(text.section('-', 1).trimmed());
    if (first && last && first->area == last->area && *first <= *last)
        return {*first, last->index - first->index + 1};
    place.reject(QObject::tr("It must be a range of addresses, such as \"40769-40772\"."));
    return {};
}

int readCode(const JsonPlace &place, int max)
{
    if (!place.value().isString())
        return place.integer(0, max);
    // Digits alone could be read either way.
    const QString text = place.text().trimmed().toLower();
    bool isNumber = false;
    const int code = text.toInt(&isNumber, 16);
    if (text.startsWith("0x") && isNumber && code <= max)
        return code;
    place.reject(
        QObject::tr("It must be a decimal number without quotes, or a hexadecimal one such as \"0x21\", "
                    "up to %1.")
            .arg(max));
    return 0;
}

QString readLine(const JsonPlace &place, const std::optional<QString> &fallback)
{
    const QString text = place.text(fallback).trimmed();
    if (text.size() > longestLine || text != printable(text))
        place.reject(QObject::tr("It must be one line of %1 characters at most.").arg(longestLine));
    return text;
}

QString readChoiceName(const JsonPlace &place)
{
    static const QRegularExpression form(QRegularExpression::anchoredPattern("(?!0x)[a-z0-9_.:+-]{1,40}"));
    const QString name = place.text().toLower();
    if (!form.match(name).hasMatch())
        place.reject(QObject::tr("It must be up to 40 letters, digits and _ . : + - with no space, such as "
                                 "\"-10..10v\"."));
    return name;
}

void addChoice(const JsonPlace &place, Choice choice, std::vector<Choice> *choices)
{
    if (std::ranges::count(*choices, choice.name, &Choice::name) > 0)
        place["name"].reject(QObject::tr("Another choice has this name."));
    if (std::ranges::count(*choices, choice.code, &Choice::code) > 0)
        place["code"].reject(QObject::tr("Another choice has this code."));
    choices->push_back(std::move(choice));
}

} // namespace dam
