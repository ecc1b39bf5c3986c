#pragma once

#include "core/workspace/module_config.h"

// Tags from a spreadsheet, by way of the clipboard.
namespace dam {

constexpr int longestTag = 80;

struct TagPlace {
    qsizetype module = 0; // among those given
    const PointSpec *point = nullptr;

    bool operator==(const TagPlace &) const = default;
};

struct PastedTag {
    TagPlace place;
    QString tag; // an empty one removes the present one
};

// One column fills `places` in order, and must fit. Rows of module, point and tag name their own places.
Result<QList<PastedTag>> placeTags(const QString &text, const QList<ModuleConfig> &modules,
                                   const QList<TagPlace> &places);

} // namespace dam
