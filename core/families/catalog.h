#pragma once

#include "core/model/model.h"

namespace dam {

const std::vector<const ModelSpec *> &allModels();

// "DAM-E3025" or "e3025".
Result<const ModelSpec *> findModel(const QString &name);

} // namespace dam
