#include "core/families/eeprom_part.h"

#include "core/families/families.h"

#include <QObject>

namespace dam {
namespace {

constexpr int firstSettingsFile = 2; // 0 is the factory's, and 1 holds the network settings
constexpr int mostStoredBlocks = 32;
constexpr int mostStoredWords = 100; // one request reads a block

// Storing compares and writes whole settings, so the source must be made of them.
void checkSource(const JsonPlace &place, Span source, const ModelSpec &model)
{
    const int most = source.first.area == Area::Coil ? 16 : mostStoredWords;
    if (source.count > most)
        return place.reject(QObject::tr("It may cover %1 addresses at most.").arg(most));
    const Points settings = model.select([&](const PointSpec &point) {
        return point.kind == Kind::Setting && !point.reserved && point.family != Family::Watchdog &&
               source.contains(point.at) && source.contains(point.span().last());
    });
    for (int cell = 0; cell < source.count; ++cell) {
        const Address address = source.first + cell;
        if (std::ranges::none_of(settings,
                                 [&](const PointSpec *point) { return point->span().contains(address); }))
            return place.reject(QObject::tr("%1 is not a setting that this address range can store.")
                                    .arg(addressText(address)));
    }
}

StoredBlock readStoredBlock(const JsonPlace &place, const ModelSpec &model)
{
    place.allowOnly({"file", "byte", "from"});
    StoredBlock block{readStoredPlace(place)};
    for (const JsonPlace &source : place["from"].items(mostStoredWords))
        checkSource(source, block.sources.emplace_back(readAddresses(source)), model);
    const int words = block.wordCount();
    if (words < 1 || words > mostStoredWords || eepromByte(block.at) + 2 * words > eepromFileSize)
        place["from"].reject(
            QObject::tr("It must list 1 to %1 words, which fit in the file.").arg(mostStoredWords));
    return block;
}

Span readGuardedBytes(const JsonPlace &place)
{
    place.allowOnly({"file", "byte", "size"});
    const Address first = readStoredPlace(place);
    return {first, (place["size"].integer(1, eepromFileSize - eepromByte(first)) + 1) / 2};
}

} // namespace

Address readStoredPlace(const JsonPlace &place)
{
    const int file = place["file"].integer(firstSettingsFile, eepromFileCount - 1);
    const int byte = readCode(place["byte"], eepromFileSize - 1);
    if (byte % 2 != 0)
        place["byte"].reject(QObject::tr("It must be even."));
    return eeprom(file, byte);
}

void readEepromPart(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({"stored", "never_written"});
    ModelSpec &model = builder.model();
    Eeprom part;
    for (const JsonPlace &guarded : place["never_written"].items(mostStoredBlocks))
        part.neverWritten.push_back(readGuardedBytes(guarded));
    std::vector<Span> taken = part.neverWritten;
    for (const JsonPlace &entry : place["stored"].items(mostStoredBlocks)) {
        const StoredBlock &block = part.stored.emplace_back(readStoredBlock(entry, model));
        Span words{block.at, block.wordCount()};
        // A setting that lives in EEPROM alone ends a block, and is read with it.
        if (std::ranges::count(model.points, words.last() + 1, &PointSpec::at) > 0) {
            ++words.count;
            builder.addBlock(words);
        }
        if (std::ranges::any_of(taken, std::bind_front(&Span::overlaps, words)))
            entry.reject(QObject::tr("It covers bytes that the file uses for something else."));
        taken.push_back(words);
    }
    model.eeprom = part;
}

} // namespace dam
