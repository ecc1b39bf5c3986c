#pragma once

#include "core/base/error.h"
#include "core/link/task.h"
#include "tests/support/print.h"
#include "tests/support/wait.h"

#include <memory>
#include <optional>
#include <stdexcept>

// These throw where a test cannot go on, and GoogleTest reports that as its failure.
namespace dam::test {

// A task under way, for a test that does something before it ends.
template <typename T>
class Pending
{
public:
    explicit Pending(Task<T> task) { keep(std::move(task), m_result); }

    bool isDone() const { return m_result->has_value(); }
    T wait() const
    {
        if (!waitUntil([this] { return isDone(); }, 60'000))
            throw std::runtime_error("The task never ended");
        return **m_result;
    }

private:
    static Task<> keep(Task<T> task, std::shared_ptr<std::optional<T>> result) { *result = co_await task; }

    std::shared_ptr<std::optional<T>> m_result = std::make_shared<std::optional<T>>();
};

template <typename T>
T await(Task<T> task)
{
    return Pending<T>(std::move(task)).wait();
}

template <typename T>
T valueOf(const Result<T> &result)
{
    if (!result)
        throw std::runtime_error(result.error().message.toStdString());
    return *result;
}

// Nothing for a success.
template <typename T>
std::optional<Cause> causeOf(const Result<T> &result)
{
    return result ? std::nullopt : std::optional(result.error().cause);
}

template <typename T>
std::string messageOf(const Result<T> &result)
{
    return result ? std::string() : result.error().message.toStdString();
}

} // namespace dam::test
