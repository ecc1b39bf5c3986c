#include "core/device/landmarks.h"

#include "core/device/read.h"
#include "core/families/catalog.h"

namespace dam {
namespace {

bool hasAllLandmarksIn(const std::set<Address> &answered, const ModelSpec &model)
{
    return !model.landmarks.empty() &&
           std::ranges::all_of(model.landmarks, [&](Address each) { return answered.contains(each); });
}

} // namespace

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
        return !hasAllLandmarksIn(answered, *model) ||
               !std::ranges::all_of(answered, [&](Address each) { return model->answers(each); });
    });
    return candidates;
}

Task<Result<Models>> narrowDown(Endpoint endpoint, std::set<Address> answered, Models explaining,
                                const ModelSpec *expected)
{
    const bool mayBeExpected = expected && hasAllLandmarksIn(answered, *expected);
    if (std::ranges::any_of(explaining, std::bind_front(isSameModel, expected)) ||
        (explaining.size() < 2 && !mayBeExpected))
        co_return explaining;
    Models left;
    for (const ModelSpec *model : explaining) {
        const Points certain =
            model->select([](const PointSpec &point) { return point.isReadable() && !isOptional(point); });
        const std::vector<Span> spans = planReads(*model, certain);
        bool answers = true;
        for (auto span = spans.begin(); answers && span != spans.end(); ++span) {
            const Result<Words> words = co_await readSpan(endpoint, {span->last(), 1});
            if (!words && words.error().cause != Cause::Refused)
                co_return fail(words.error());
            answers = words.has_value();
        }
        if (answers)
            left.push_back(model);
    }
    co_return left.empty() && !mayBeExpected ? explaining : left;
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
