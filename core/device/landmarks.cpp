#include "core/device/landmarks.h"

#include "core/families/catalog.h"

namespace dam {

Task<Result<std::set<Address>>> readLandmarks(Endpoint endpoint, int firstTimeoutMs)
{
    const int timeoutMs = std::exchange(endpoint.timeoutMs, firstTimeoutMs);
    std::set<Address> asked;
    std::set<Address> answered;
    const Models models = allModels();
    for (const ModelSpec *model : models) {
        for (const Address address : model->landmarks) {
            if (!asked.insert(address).second)
                continue;
            const Result<Words> words = co_await readSpan(endpoint, {address, 1});
            if (words)
                answered.insert(address);
            else if (words.error().cause != Cause::Refused)
                co_return fail(words.error());
            endpoint.timeoutMs = timeoutMs;
        }
    }
    co_return answered;
}

Models modelsExplaining(const std::set<Address> &answered, Models candidates)
{
    std::erase_if(candidates, [&](const ModelSpec *model) {
        return model->landmarks.empty() ||
               !std::ranges::all_of(model->landmarks,
                                    [&](Address each) { return answered.contains(each); }) ||
               !std::ranges::all_of(answered, [&](Address each) { return model->answers(each); });
    });
    return candidates;
}

bool hasLandmarkIn(const std::set<Address> &answered, const ModelSpec &model)
{
    return std::ranges::any_of(model.landmarks, [&](Address each) { return answered.contains(each); });
}

Models modelsCalled(const QString &name)
{
    const auto owns = [&](const ModelSpec *model) { return isSameModelName(model->name, name); };
    Models models = allModels();
    std::erase_if(models, [&](const ModelSpec *model) {
        return model->protocol != Protocol::ModbusTcp ||
               !(owns(model) ||
                 std::ranges::any_of(model->misprintedAs, std::bind_front(isSameModelName, name)));
    });
    std::ranges::stable_partition(models, owns);
    return models;
}

} // namespace dam
