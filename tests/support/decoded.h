#pragma once

#include "tests/support/devices.h"

namespace dam::test {

inline Sample decoded(const QString &modelName, const QString &name, const Words &words, Image image = {})
{
    const ModelSpec &model = modelNamed(modelName);
    for (int i = 0; i < words.size(); ++i)
        image[model.point(name).at + i] = words[i];
    return decode(model, model.point(name), image, 0);
}

} // namespace dam::test
