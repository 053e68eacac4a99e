// Small conveniences over GTK that are the same in both its versions.
#pragma once

#include <memory>
#include <utility>

#include "dialog/toolkit.h"
#include "messages/text.h"

namespace veneer {

template <class Handler>
gulong connect_owned(gpointer object, const char* signal, GCallback callback, Handler handler,
                     GConnectFlags flags) {
  return g_signal_connect_data(
      object, signal, callback, new Handler(std::move(handler)),
      [](gpointer data, GClosure*) { delete static_cast<Handler*>(data); }, flags);
}

// For a signal whose arguments and result do not matter.
inline gulong on_signal(gpointer object, const char* signal, std::function<void()> handler) {
  const auto call = +[](std::function<void()>* body) { without_exceptions(*body); };
  return connect_owned(object, signal, G_CALLBACK(call), std::move(handler), G_CONNECT_SWAPPED);
}

// For a signal with one argument, which it marks as handled.
template <class Event>
void on_event(GtkWidget* widget, const char* signal, std::function<void(Event*)> handler) {
  const auto call = +[](GtkWidget*, Event* event, std::function<void(Event*)>* body) -> gboolean {
    without_exceptions([&] { (*body)(event); });
    return TRUE;
  };
  connect_owned(widget, signal, G_CALLBACK(call), std::move(handler), GConnectFlags{});
}

inline GtkWidget* pack(GtkWidget* box, GtkWidget* child, bool expands = false) {
  gtk_box_pack_start(GTK_BOX(box), child, static_cast<gboolean>(expands), TRUE, 0);
  return child;
}

inline GtkWidget* with_tip(GtkWidget* widget, const char* tip) {
  gtk_widget_set_tooltip_text(widget, tip);
  return widget;
}

inline GtkWidget* button(const char* label, const char* tip, std::function<void()> clicked) {
  GtkWidget* widget = with_tip(gtk_button_new_with_mnemonic(label), tip);
  on_signal(widget, "clicked", std::move(clicked));
  return widget;
}

inline GtkWidget* icon_button(const char* icon, const char* tip, std::function<void()> clicked) {
  GtkWidget* widget = with_tip(gtk_button_new(), tip);
  gtk_container_add(GTK_CONTAINER(widget), gtk_image_new_from_icon_name(icon, GTK_ICON_SIZE_MENU));
  on_signal(widget, "clicked", std::move(clicked));
  return widget;
}

// GIMP's own word for one of its usual buttons.
inline const char* stock_label(const char* label) {
  return g_dgettext(api::kIsGimp3 ? "gimp30-libgimp" : "gimp20-libgimp", label);
}

inline GtkWidget* in_bold(GtkWidget* label) {
  gimp_label_set_attributes(GTK_LABEL(label), PANGO_ATTR_WEIGHT, PANGO_WEIGHT_BOLD, -1);
  return label;
}

// It scrolls up and down only, and follows the keyboard's focus. A bar that came and went would
// shift all beside it.
inline GtkWidget* scrolling(GtkWidget* column) {
  GtkScrolledWindow* window = GTK_SCROLLED_WINDOW(toolkit::scroller(column));
  gtk_scrolled_window_set_policy(window, GTK_POLICY_NEVER, GTK_POLICY_ALWAYS);
  gtk_container_set_focus_vadjustment(GTK_CONTAINER(column),
                                      gtk_scrolled_window_get_vadjustment(window));
  // GTK 3 would scroll a copy of the column, and `findable` would not hear of it.
  g_signal_connect_object(gtk_scrolled_window_get_vadjustment(window), "value-changed",
                          G_CALLBACK(gtk_widget_queue_draw), column, G_CONNECT_SWAPPED);
  return GTK_WIDGET(window);
}

inline bool is_on(GtkWidget* toggle) {
  return gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(toggle)) != FALSE;
}

inline void switch_to(GtkWidget* toggle, bool on) {
  gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(toggle), static_cast<gboolean>(on));
}

// With G_MESSAGES_DEBUG=veneer, this is how tests find a widget: its edges within its window.
inline GtkWidget* findable(GtkWidget* widget, const std::string& name) {
  if (g_log_writer_default_would_drop(G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN) != FALSE) return widget;
  auto report = [widget, name, told = std::make_shared<std::string>()] {
    GtkAllocation place;
    gtk_widget_get_allocation(widget, &place);
    gtk_widget_translate_coordinates(widget, gtk_widget_get_toplevel(widget), 0, 0, &place.x,
                                     &place.y);
    std::string edges =
        formatted("%d %d %d %d", place.x, place.y, place.x + place.width, place.y + place.height);
    if (std::exchange(*told, edges) != edges) g_debug("%s lies at %s", name.c_str(), edges.c_str());
  };
  // Scrolling only draws it again.
  for (const char* signal : {"size-allocate", "map", api::kIsGimp3 ? "draw" : "expose-event"}) {
    const auto call = +[](decltype(report)* body) -> gboolean {
      without_exceptions(*body);
      return FALSE;
    };
    connect_owned(widget, signal, G_CALLBACK(call), report, G_CONNECT_SWAPPED);
  }
  return widget;
}

// Hidden until asked for, even when the whole dialog is shown.
inline GtkWidget* optional_widget(GtkWidget* widget) {
  gtk_widget_show_all(widget);
  gtk_widget_hide(widget);
  gtk_widget_set_no_show_all(widget, TRUE);
  return widget;
}

}  // namespace veneer
