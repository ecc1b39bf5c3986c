#pragma once

#include "core/base/error.h"

#include <optional>

namespace dam {

// Why a connect got no answer, where this computer's routes, adapters or ARP table know. An ARP answer counts
// only if it is younger than `silentMs`.
std::optional<Error> whyUnreached(const QString &host, qint64 silentMs);

QString noLinkText(int adapter);

} // namespace dam
