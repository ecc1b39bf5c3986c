#include "core/base/json_file.h"
#include "tests/fuzz/parsers.h"

#include <cstdio>
#include <cstring>
#include <random>

namespace {

const dam::test::ParserCheck *chosenCheck = nullptr;

} // namespace

extern "C" size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t maxSize);

// libFuzzer leaves arguments with two dashes to us. --parser=NAME chooses the check, and --seed-into=FOLDER
// writes its seeds there first. With no parser named, the names are listed.
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    const auto option = [&](const QByteArray &prefix) {
        for (int i = 1; i < *argc; ++i) {
            if (const QByteArray argument = (*argv)[i]; argument.startsWith(prefix))
                return QString::fromLocal8Bit(argument.mid(prefix.size()));
        }
        return QString();
    };
    const QString name = option("--parser=");
    for (const dam::test::ParserCheck &check : dam::test::parserChecks()) {
        if (name.isEmpty())
            std::puts(check.name);
        else if (name == check.name)
            chosenCheck = &check;
    }
    if (!chosenCheck) {
        if (!name.isEmpty())
            std::fprintf(stderr, "No parser is called %s.\n", qPrintable(name));
        std::exit(name.isEmpty() ? 0 : 2);
    }
    const QString folder = option("--seed-into=");
    for (int i = 0; !folder.isEmpty() && i < chosenCheck->seeds.size(); ++i) {
        const dam::Result<> written =
            dam::writeFile(folder + "/seed" + QString::number(i), chosenCheck->seeds[i]);
        if (!written)
            qFatal("%s", qPrintable(written.error().message));
    }
    return 0;
}

// Half of the changes are libFuzzer's own.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t maxSize, unsigned seed)
{
    std::mt19937 random(seed);
    if (random() % 2 == 0)
        return LLVMFuzzerMutate(data, size, maxSize);
    const QByteArray before(reinterpret_cast<const char *>(data), qsizetype(size));
    const QByteArray after =
        dam::test::mutated(before, random(), random(), random()).left(qsizetype(maxSize));
    std::memcpy(data, after.constData(), after.size());
    return after.size();
}

// The bytes are not copied, so that AddressSanitizer sees a read of even one past their end.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    chosenCheck->run(QByteArray::fromRawData(reinterpret_cast<const char *>(data), qsizetype(size)));
    return 0;
}
