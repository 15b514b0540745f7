#include "browser/output/json.h"

#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>

#include "base/overloaded.h"

namespace askew::browser {
namespace {

using Ordered = nlohmann::ordered_json;

Ordered convert_number(double number) {
  constexpr double kLargestExactInteger = 9007199254740992.0;
  const bool is_whole = std::abs(number) < kLargestExactInteger && number == std::floor(number);
  return is_whole ? Ordered(static_cast<std::int64_t>(number)) : Ordered(number);
}

Ordered convert(const Json& json) {
  return std::visit(Overloaded{
                        [](const auto& scalar) { return Ordered(scalar); },
                        [](double number) { return convert_number(number); },
                        [](const Json::Array& items) {
                          Ordered array = Ordered::array();
                          for (const Json& item : items) array.push_back(convert(item));
                          return array;
                        },
                        [](const Json::Object& members) {
                          Ordered object = Ordered::object();
                          for (const auto& [key, value] : members) object[key] = convert(value);
                          return object;
                        },
                    },
                    json.value());
}

}  // namespace

Json::Json() = default;

Json Json::object(std::initializer_list<Member> members) {
  Json json;
  json.value_ = Object(members);
  return json;
}

Json Json::object() { return object({}); }

Json Json::array(Array items) {
  Json json;
  json.value_ = std::move(items);
  return json;
}

Json Json::array() { return array({}); }

Json& Json::add(std::string_view key, Json value) {
  std::get<Object>(value_).push_back({std::string(key), std::move(value)});
  return *this;
}

Json& Json::push(Json item) {
  std::get<Array>(value_).push_back(std::move(item));
  return *this;
}

std::string Json::dump() const {
  // Escaping all but ASCII also keeps a page's C1 control characters from the terminal.
  constexpr bool kEnsureAscii = true;
  return convert(*this).dump(2, ' ', kEnsureAscii, Ordered::error_handler_t::replace) + "\n";
}

}  // namespace askew::browser
